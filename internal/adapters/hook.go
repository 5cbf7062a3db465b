package adapters

import (
	"encoding/json"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters/internal/field"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// Hooks holds hooks by the name that a file's hook key gives.
type Hooks map[string]Hook

// A Hook is the Go code of a bidder whose file cannot say everything. It sets
// only the steps that it needs, which run in the order below. An error leaves
// out the step's imp, call or bid, and goes to the client unless it is [ErrSkip].
type Hook struct {
	// Settings vets and compiles the host's settings for an enabled bidder, at load.
	// The result is [Bidder.Settings]. Its error should start with the key, as in
	// "extra_info: it is not JSON".
	Settings func(b *Bidder) (any, error)

	// Values computes text for the file to read as $hook.NAME. Outside an imp
	// edit, the file gets the first imp's that is not empty.
	Values map[string]func(r *Request, imp *openrtb2.Imp) string

	// Prepare edits the whole request, before the split and the file's edits.
	Prepare func(r *Request) error
	// Split returns the imps of each call, in place of the file's split. No two lists may overlap in memory.
	Split func(r *Request) [][]openrtb2.Imp
	// Imp edits each imp of a call, after the file's edits.
	Imp func(r *Request, imp *openrtb2.Imp) error
	// Request edits the request of a call, after Imp.
	Request func(r *Request) error
	// Body returns what to send as JSON in place of the request, or nil for no body.
	Body func(r *Request) (any, error)
	// Call edits the finished call. It cannot change the scheme or the host.
	Call func(r *Request, c *Call) error

	// Response reads an answer with any 2xx status but 204. Nil means no bid.
	Response func(r *Request, body []byte) (*Response, error)
	// Bid edits each bid, after bid_type and the file's edits. It may set a type that is still empty.
	Bid func(r *Request, bid Bid) error
}

// Own replaces a shared object with a copy, or a missing one with a new one, and returns it for editing:
//
//	Own(&Own(&r.Site).Publisher).ID = id
func Own[T any](shared **T) *T {
	own := new(T)
	if *shared != nil {
		*own = **shared
	}
	*shared = own
	return own
}

// OwnPublisher returns the publisher of the site, app or dooh for editing, and makes one if there is none.
func (r *Request) OwnPublisher() *openrtb2.Publisher {
	switch {
	case r.App != nil:
		return Own(&Own(&r.App).Publisher)
	case r.DOOH != nil:
		return Own(&Own(&r.DOOH).Publisher)
	}
	return Own(&Own(&r.Site).Publisher)
}

// DecodeParams decodes an imp's params into a struct. Keys match without case.
func (r *Request) DecodeParams(imp *openrtb2.Imp, into any) error {
	if err := jsonx.Unmarshal(r.Params(imp), into); err != nil {
		return fmt.Errorf("params: %w", err)
	}
	return nil
}

// Param returns one of an imp's params as text, under any spelling that the file declares.
func (r *Request) Param(imp *openrtb2.Imp, name string) string {
	if param := r.Bidder.program.params.Find(name); param != nil {
		return field.JSON(param.In(r.Params(imp))).String()
	}
	return TextAt(r.Params(imp), name)
}

// TextAt returns the string or number at a path in JSON as text, or "".
func TextAt(raw json.RawMessage, path ...string) string { return field.JSON(raw).At(path).String() }

// NumberAt returns the number, or the string that holds one, at a path in JSON, or 0.
func NumberAt(raw json.RawMessage, path ...string) float64 {
	number, _ := field.JSON(raw).At(path).Float()
	return number
}

// SetAt replaces *ext with a copy that has value, as JSON, at a path. With no path, value is the whole ext.
func SetAt(ext *json.RawMessage, value any, path ...string) error {
	raw, err := jsonx.Marshal(value)
	if err == nil {
		*ext = jsonx.Set(*ext, raw, path...)
	}
	return err
}

// Server returns what a file reads under server.
func (r *Request) Server() Server { return *r.Bidder.server }
