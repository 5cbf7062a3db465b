package adapters

import (
	"encoding/json"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// dropPersonalParams finishes the scrub, which cannot know what a bidder's params mean.
// Params travel in ext.prebid.bidderparams, in imp.ext.bidder, and in imp.ext under
// the code that the request calls the bidder by.
func (r *Request) dropPersonalParams() {
	personal := r.Bidder.program.personal
	if personal == nil {
		return
	}
	r.Ext = withoutKeys(r.Ext, personal, "prebid", "bidderparams")
	aliases, _ := jsonx.ParseObject(jsonx.Get(r.Ext, "prebid", "aliases")) // a bidder is told only its own
	for i := range r.Imp {
		imp := &r.Imp[i]
		imp.Ext = withoutKeys(imp.Ext, personal, r.Bidder.Code)
		for _, alias := range aliases {
			imp.Ext = withoutKeys(imp.Ext, personal, alias.Key)
		}
		// This object stays even if it is left empty.
		params, _ := jsonx.ParseObject(jsonx.Get(imp.Ext, "bidder"))
		imp.Ext = jsonx.Set(imp.Ext, params.Without(personal...).Append(nil), "bidder")
	}
}

// withoutKeys returns ext less these keys of the object at a path.
func withoutKeys(ext json.RawMessage, keys []string, path ...string) json.RawMessage {
	for _, key := range keys {
		ext = jsonx.Delete(ext, append(path, key)...)
	}
	return ext
}
