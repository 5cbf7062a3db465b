package stored

import (
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/contain"
)

// Kind is a kind of stored data.
type Kind uint8

// The kinds of stored data.
const (
	Account Kind = iota
	Request
	Imp
	Response
	AMPRequest
	kinds
)

// names holds what each kind is called, by Prebid Server's conventions.
var names = [kinds]struct {
	title  string // in messages
	word   string // in the type column and in query parameters; in JSON with an s
	folder string
	list   string // in query templates
}{
	Account:    {"Account", "account", "accounts", "$ACCOUNT_ID_LIST"},
	Request:    {"Request", "request", "stored_requests", "$REQUEST_ID_LIST"},
	Imp:        {"Imp", "imp", "stored_imps", "$IMP_ID_LIST"},
	Response:   {"Response", "response", "stored_responses", "$ID_LIST"},
	AMPRequest: {"Request", "request", "stored_requests", "$REQUEST_ID_LIST"},
}

func (k Kind) String() string { return names[k].title }

// The reasons for which a look-up fails.
var (
	ErrNotFound    = errors.New("not found")
	ErrBroken      = errors.New("is not valid JSON")
	ErrUnavailable = errors.New("cannot be read now; try again later")
)

// A lookupError's text is fit for the client.
type lookupError struct {
	kind   Kind
	id     string
	reason error // one of the above
}

func (e *lookupError) Error() string {
	return fmt.Sprintf("Stored %s with ID=%.*q %s.", e.kind, maxIDLength, e.id, e.reason)
}

func (e *lookupError) Unwrap() error { return e.reason }

// An Entry is one version of one stored value.
type Entry struct {
	// Source is the path of the file, or else names the id and its source.
	Source string
	// Data is valid JSON, unless Problems says why not.
	Data     json.RawMessage
	Problems config.Problems

	// due is the time on the package's clock from which the source must be
	// asked again.
	due atomic.Int64
	// pushed marks an entry from the invalidation API, which outranks a file.
	pushed bool

	compiling sync.Mutex
	compiled  atomic.Pointer[compiled]
}

type compiled struct {
	generation uint64
	value      any
}

// checkJSON is a variable so that a test can make it panic.
var checkJSON = config.CheckJSON

func newEntry(source string, data []byte) *Entry {
	var text []byte
	err := contain.Call(func() (err error) { // a fetch makes its entries in the background
		if text, err = config.DecodeText(data); err != nil {
			return err
		}
		return checkJSON(source, text)
	})
	e := &Entry{Source: source, Data: text, Problems: config.ProblemsOf(err)}
	for i := range e.Problems {
		e.Problems[i].File = source
	}
	return e
}

// Compiled returns the result of compile, which it keeps for as long as the
// entry lives and the generation is the same. Entries outlive reloads, so each
// configuration has a generation of its own.
func (e *Entry) Compiled(generation uint64, compile func() any) any {
	if c := e.compiled.Load(); c != nil && c.generation == generation {
		return c.value
	}
	e.compiling.Lock()
	defer e.compiling.Unlock()
	if c := e.compiled.Load(); c != nil && c.generation == generation {
		return c.value
	}
	value := compile()
	e.compiled.Store(&compiled{generation, value})
	return value
}

// data returns the JSON of an entry, which is nil for an id that was not found.
func (e *Entry) data(kind Kind, id string) (json.RawMessage, error) {
	switch {
	case e == nil:
		return nil, &lookupError{kind, id, ErrNotFound}
	case e.Problems != nil:
		return nil, &lookupError{kind, id, ErrBroken}
	}
	return e.Data, nil
}
