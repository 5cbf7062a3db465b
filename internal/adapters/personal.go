package adapters

import "github.com/bidgate/bidgate/internal/jsonx"

// dropPersonalParams finishes the scrub, which cannot know what a bidder's params mean.
func (r *Request) dropPersonalParams() {
	personal := r.Bidder.program.personal
	if personal == nil {
		return
	}
	for i := range r.Imp {
		imp := &r.Imp[i]
		params, _ := jsonx.ParseObject(jsonx.Get(imp.Ext, "bidder"))
		imp.Ext = jsonx.Set(imp.Ext, params.Without(personal...).Append(nil), "bidder")
	}
}
