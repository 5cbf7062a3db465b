package modules

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules/internal/deep"
)

// No account, and so no privacy policy, is known at the entrypoint stage. A
// hook there gets only the parts named here, which say nothing about the user.
var (
	entryHeaders = []string{"Content-Type", "Content-Encoding", "Origin", "X-Prebid", "X-Openrtb-Version"}
	entryParams  = []string{"tag_id", "account", "slot", "w", "h", "ow", "oh", "ms", "curl", "timeout", "debug"}
	entryMembers = []string{
		"id", "site", "app", "dooh", "test", "at", "tmax", "cur", "allimps",
		"wseat", "bseat", "wlang", "wlangb", "acat", "bcat", "cattax", "badv", "bapp",
	}
)

// An Entry is an HTTP request as it arrived, less all that could concern the user.
type Entry struct {
	Method string
	Header http.Header
	Query  url.Values
	// Body is a JSON object, or nil if the request's body is not one. It is the
	// only field whose changes are kept.
	Body json.RawMessage
}

// Entrypoint runs the first stage, and returns the body with the hooks' changes.
func (r *Runner) Entrypoint(ctx context.Context, req *http.Request, body []byte) ([]byte, *Rejection) {
	if r.skips(entrypoint) {
		return body, nil
	}
	return r.enter(ctx, req, body)
}

// enter stands apart because its closures put body on the heap, which a request with no hooks must not pay for.
func (r *Runner) enter(ctx context.Context, req *http.Request, body json.RawMessage) ([]byte, *Rejection) {
	query := req.URL.Query()
	rejection := r.runStage(ctx, entrypoint, "", func(h *hook) turn {
		shown := visibleBody(body)
		entry := &Entry{Method: req.Method, Header: pick(req.Header, entryHeaders), Query: pick(query, entryParams), Body: slices.Clone(shown)}
		return turn{
			run: func(ctx context.Context, call *Call) error { return h.funcs.Entrypoint(ctx, call, entry) },
			commit: func() (bool, error) {
				if deep.Equal(shown, entry.Body) {
					return false, nil
				}
				if err := checkBodyEdit(shown, entry.Body); err != nil {
					return false, err
				}
				merged, err := deep.Merge(body, shown, entry.Body)
				if err == nil {
					body = merged
				}
				return true, err
			},
		}
	})
	return body, rejection
}

func pick[M ~map[string][]string](all M, names []string) M {
	some := M{}
	for _, name := range names {
		if values, ok := all[name]; ok {
			some[name] = slices.Clone(values)
		}
	}
	return some
}

func visibleBody(body json.RawMessage) json.RawMessage {
	if jsonx.Check(body) != nil {
		return nil
	}
	members, err := jsonx.ParseObject(body)
	if err != nil {
		return nil
	}
	if members = slices.DeleteFunc(members, hiddenAtEntry); len(members) == 0 {
		return json.RawMessage("{}")
	}
	return members.Bytes()
}

func hiddenAtEntry(m jsonx.Member) bool {
	return !slices.Contains(entryMembers, strings.ToLower(m.Key))
}

// checkBodyEdit refuses a change to what the hook could not see, or to what
// picks the account and the channel, and so the privacy policy.
func checkBodyEdit(shown, edited json.RawMessage) error {
	members, err := jsonx.ParseObject(edited)
	if shown == nil || err != nil {
		return errors.New("the body is not a JSON object")
	}
	if i := slices.IndexFunc(members, hiddenAtEntry); i >= 0 {
		return fmt.Errorf("%s cannot be set at this stage", members[i].Key)
	}
	for _, channel := range []string{"site", "app", "dooh"} {
		if (jsonx.Get(shown, channel) == nil) != (jsonx.Get(edited, channel) == nil) ||
			!sameJSON(jsonx.Get(shown, channel, "publisher"), jsonx.Get(edited, channel, "publisher")) {
			return fmt.Errorf("%s.publisher is read-only", channel)
		}
	}
	return nil
}
