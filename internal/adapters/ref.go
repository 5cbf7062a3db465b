package adapters

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters/internal/field"
	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/typo"
)

// roots is a set of the places at which a path can start.
type roots uint16

const (
	rootRequest roots = 1 << iota
	rootPlace
	rootImp
	rootParam
	rootHook
	rootHost
	rootServer
	rootEntry
	rootBid
	rootSeatBid
	rootResponse

	fixedRoots    = rootHost | rootServer // no request has a say in these
	impRoots      = rootImp | rootParam
	bidRoots      = rootBid | rootSeatBid
	requestRoots  = rootRequest | rootPlace | rootHook | rootEntry | impRoots | fixedRoots
	responseRoots = rootResponse | bidRoots
)

var rootsByName = map[string]roots{
	"request": rootRequest, "place": rootPlace, "imp": rootImp, "param": rootParam, "hook": rootHook,
	"host": rootHost, "server": rootServer, "entry_point": rootEntry,
	"bid": rootBid, "seatbid": rootSeatBid, "response": rootResponse,
}

// bidShorthands are the names in a file for what the auction learns about a bid.
var bidShorthands = []string{"type", "meta", "video", "dealpriority"}

// A ref is a compiled path of a bidder file.
type ref struct {
	name string
	root roots // 0 if the path is bad
	read func(*Request) field.Value
	// locate gives the struct and the path in it for a write, or a nil path if there is nowhere to write.
	locate func(*Request) (any, *field.Path)
	path   *field.Path // for checks at load
}

func readNothing(*Request) field.Value { return field.Value{} }

// ref compiles the path called name, which is written at n.
func (c compiler) ref(n source.Node, name string) ref {
	steps := strings.Split(name, ".")
	root := rootsByName[steps[0]]
	var compiled ref
	var err error
	switch {
	case root == 0:
		err = fmt.Errorf("it cannot start with %q%s", steps[0], typo.Hint(steps[0], slices.Sorted(maps.Keys(rootsByName))))
	case root&c.readable == 0:
		err = fmt.Errorf("%s cannot be used here", steps[0])
	default:
		compiled, err = c.refFrom(root, steps[1:])
	}
	if err != nil {
		n.Failf("path %q: %v", name, err)
		return ref{name: name, read: readNothing}
	}
	compiled.name, compiled.root = name, root
	return compiled
}

func (c compiler) refFrom(root roots, steps []string) (ref, error) {
	switch root {
	case rootRequest:
		return typedRef(steps, func(r *Request) *openrtb2.BidRequest { return &r.BidRequest })
	case rootPlace:
		return placeRef(steps)
	case rootImp:
		target, err := typedRef(steps, func(r *Request) *openrtb2.Imp { return r.at.imp })
		target.read = fromFirstImp(target.read)
		return target, err
	case rootParam:
		return c.paramRef(steps)
	case rootHook:
		return c.hookRef(steps)
	case rootHost:
		return typedRef(steps, func(r *Request) *hostFacts { return &r.Bidder.host })
	case rootServer:
		return typedRef(steps, func(r *Request) *Server { return r.Bidder.server })
	case rootEntry:
		if len(steps) > 0 {
			return ref{}, errors.New("it has no fields")
		}
		return ref{read: func(r *Request) field.Value { return field.Text(r.Env.EntryPoint) }}, nil
	case rootBid:
		c.readsBidExt = c.readsBidExt || len(steps) > 1 && steps[0] == "ext"
		if len(steps) > 0 && slices.Contains(bidShorthands, steps[0]) {
			steps = append([]string{"prebid"}, steps...)
		}
		return typedRef(steps, func(r *Request) *ortb.Bid { return r.at.bid })
	case rootSeatBid:
		return typedRef(steps, func(r *Request) *SeatBid { return r.at.seatBid })
	}
	return typedRef(steps, func(r *Request) *Response { return r.response })
}

func typedRef[T any](steps []string, start func(*Request) *T) (ref, error) {
	path, err := field.Compile(reflect.TypeFor[T](), steps)
	return ref{
		path:   path,
		read:   func(r *Request) field.Value { return path.Get(start(r)) },
		locate: func(r *Request) (any, *field.Path) { return start(r), path },
	}, err
}

// placeRef compiles a path for the site, the app and the dooh. One of them must have it.
func placeRef(steps []string) (ref, error) {
	var paths [3]*field.Path
	var target ref
	var firstErr error
	for i, name := range []string{"site", "app", "dooh"} {
		path, err := field.Compile(reflect.TypeFor[openrtb2.BidRequest](), append([]string{name}, steps...))
		if err == nil {
			paths[i], target.path = path, path
		} else if firstErr == nil {
			firstErr = err
		}
	}
	if target.path == nil {
		return ref{}, firstErr
	}
	locate := func(r *Request) (any, *field.Path) {
		switch {
		case r.App != nil:
			return &r.BidRequest, paths[1]
		case r.DOOH != nil:
			return &r.BidRequest, paths[2]
		}
		return &r.BidRequest, paths[0]
	}
	target.locate = locate
	target.read = func(r *Request) field.Value {
		if root, path := locate(r); path != nil {
			return path.Get(root)
		}
		return field.Value{}
	}
	return target, nil
}

func (c compiler) paramRef(steps []string) (ref, error) {
	c.readsParams = true
	if len(steps) == 0 {
		return ref{read: fromFirstImp(func(r *Request) field.Value { return field.JSON(r.at.params) })}, nil
	}
	param := c.params.Find(steps[0])
	if param == nil {
		return ref{}, fmt.Errorf("params does not declare %q%s", steps[0], typo.Hint(steps[0], c.params.Names()))
	}
	return ref{read: fromFirstImp(func(r *Request) field.Value {
		return field.JSON(param.In(r.at.params)).At(steps[1:])
	})}, nil
}

func (c compiler) hookRef(steps []string) (ref, error) {
	name := strings.Join(steps, ".")
	compute := c.hook.Values[name]
	if compute == nil {
		return ref{}, fmt.Errorf("the hook has no value %q%s", name, typo.Hint(name, slices.Sorted(maps.Keys(c.hook.Values))))
	}
	return ref{read: fromFirstImp(func(r *Request) field.Value {
		if r.at.imp == nil {
			return field.Value{}
		}
		return field.Text(compute(r, r.at.imp))
	})}, nil
}

// fromFirstImp makes a reader of the imp at hand fall back, where there is
// none, on the first imp that has the value.
func fromFirstImp(read func(*Request) field.Value) func(*Request) field.Value {
	return func(r *Request) (found field.Value) {
		if r.at.imp != nil || r.at.bid != nil {
			return read(r)
		}
		for i := 0; i < len(r.Imp) && found.Empty(); i++ {
			r.moveTo(i)
			if v := read(r); found.Missing() || !v.Empty() {
				found = v
			}
		}
		r.at = cursor{}
		return found
	}
}

// target compiles a path that an edit writes.
func (c compiler) target(n source.Node) ref {
	target := c.ref(n, n.Text())
	writable := rootRequest | rootPlace | rootImp
	if c.readable&responseRoots != 0 {
		writable = rootBid | rootResponse
	}
	_, rest, _ := strings.Cut(target.name, ".")
	list, _, _ := strings.Cut(rest, ".")
	switch {
	case target.root == 0:
	case target.root&writable == 0 || rest == "":
		n.Failf("path %q cannot be written here", target.name)
	case target.root == rootRequest && list == "imp" || target.root == rootResponse && list == "seatbid":
		n.Failf("path %q cannot be written: start it at imp or bid", target.name)
	default:
		return target
	}
	return ref{name: target.name, read: readNothing}
}
