package adapters

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// dropPersonalParams finishes the scrub, which cannot know what a bidder's params mean.
// Params travel in ext.prebid.bidderparams, in imp.ext.bidder, and in imp.ext under
// the bidder's code or the one that the request calls it by.
func (r *Request) dropPersonalParams(calledBy string) {
	if !r.Bidder.program.personal.Concerns(r.Removed) {
		return
	}
	r.Ext, _ = r.withoutPersonal(r.Ext, []string{"prebid"}, []string{"bidderparams"})
	for i := range r.Imp {
		imp := &r.Imp[i]
		imp.Ext, _ = r.withoutPersonal(imp.Ext, []string{"bidder", r.Bidder.Code, calledBy})
	}
}

// withoutPersonal cleans the params at a path in ext, and reports whether that
// changed anything. Each step is any of its keys, in every case and repeat.
func (r *Request) withoutPersonal(ext json.RawMessage, path ...[]string) (rest json.RawMessage, removed bool) {
	if len(path) == 0 {
		return r.Bidder.program.personal.Remove(ext, r.Removed)
	}
	keys, below := path[0], path[1:]
	members, err := jsonx.ParseObject(ext)
	if err != nil {
		return nil, true // what a module has left unreadable could hide anything
	}
	for i, m := range members {
		if slices.ContainsFunc(keys, func(key string) bool { return strings.EqualFold(key, m.Key) }) {
			value, changed := r.withoutPersonal(m.Value, below...)
			members[i].Value, removed = value, removed || changed
		}
	}
	if !removed {
		return ext, false
	}
	return members.Bytes(), true
}
