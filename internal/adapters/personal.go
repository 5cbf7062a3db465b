package adapters

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/adapters/params"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// dropPersonalParams finishes the scrub, which cannot know what a bidder's params mean.
// Params travel in ext.prebid.bidderparams, in imp.ext.bidder, and in imp.ext under
// the bidder's code or the one that the request calls it by.
func (r *Request) dropPersonalParams(calledBy string) {
	personal := r.Bidder.program.personal
	if personal == nil {
		return
	}
	r.Ext, _ = withoutPersonal(r.Ext, personal, []string{"prebid"}, []string{"bidderparams"})
	for i := range r.Imp {
		imp := &r.Imp[i]
		imp.Ext, _ = withoutPersonal(imp.Ext, personal, []string{"bidder", r.Bidder.Code, calledBy})
	}
}

// withoutPersonal cleans the params at a path in ext, and reports whether that
// changed anything. Each step is any of its keys, in every case and repeat.
func withoutPersonal(ext json.RawMessage, personal *params.Personal, path ...[]string) (rest json.RawMessage, removed bool) {
	if len(path) == 0 {
		return personal.Remove(ext)
	}
	keys, below := path[0], path[1:]
	members, err := jsonx.ParseObject(ext)
	if err != nil {
		return nil, true // what a module has left unreadable could hide anything
	}
	for i, m := range members {
		if slices.ContainsFunc(keys, func(key string) bool { return strings.EqualFold(key, m.Key) }) {
			value, changed := withoutPersonal(m.Value, personal, below...)
			members[i].Value, removed = value, removed || changed
		}
	}
	if !removed {
		return ext, false
	}
	return members.Bytes(), true
}
