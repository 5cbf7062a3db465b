package jsonx

import (
	"reflect"
	"unsafe"

	"github.com/prebid/openrtb/v20/openrtb2"
)

// A Memo encodes the requests of one auction, and reuses the bytes of the
// objects that they share. It knows an object by its address, so one that it
// has seen must not change. The zero value is ready, for one goroutine.
type Memo struct {
	known map[unsafe.Pointer]memoEntry
	bytes []byte
}

type memoEntry struct {
	plan            *plan
	count, from, to int
}

// sharedTypes are the parts of a request that bidders often have in common.
// A user is not one, since it holds the bidder's own id, but its lists are.
var sharedTypes = map[reflect.Type]bool{
	reflect.TypeFor[*openrtb2.Site]():      true,
	reflect.TypeFor[*openrtb2.App]():       true,
	reflect.TypeFor[*openrtb2.DOOH]():      true,
	reflect.TypeFor[*openrtb2.Device]():    true,
	reflect.TypeFor[*openrtb2.Source]():    true,
	reflect.TypeFor[*openrtb2.Regs]():      true,
	reflect.TypeFor[*openrtb2.Banner]():    true,
	reflect.TypeFor[*openrtb2.Video]():     true,
	reflect.TypeFor[*openrtb2.Audio]():     true,
	reflect.TypeFor[*openrtb2.Native]():    true,
	reflect.TypeFor[*openrtb2.PMP]():       true,
	reflect.TypeFor[*openrtb2.UserAgent](): true,
	reflect.TypeFor[[]openrtb2.EID]():      true,
	reflect.TypeFor[[]openrtb2.Data]():     true,
}

// Append appends the encoding of v. A nil Memo remembers nothing.
func (m *Memo) Append(dst []byte, v any) ([]byte, error) {
	e := encoder{memo: m}
	dst = e.root(dst, v)
	return dst, e.err
}

// Reset forgets every object and keeps the memory, for another auction.
func (m *Memo) Reset() {
	clear(m.known)
	m.bytes = m.bytes[:0]
}

func (m *Memo) find(target unsafe.Pointer, p *plan, count int) []byte {
	if entry := m.known[target]; entry.plan == p && entry.count == count {
		return m.bytes[entry.from:entry.to]
	}
	return nil
}

func (m *Memo) keep(target unsafe.Pointer, p *plan, count int, encoded []byte) {
	if m.known == nil {
		m.known = make(map[unsafe.Pointer]memoEntry, 16)
	}
	from := len(m.bytes)
	m.bytes = append(m.bytes, encoded...)
	m.known[target] = memoEntry{p, count, from, len(m.bytes)}
}
