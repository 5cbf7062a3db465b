package adapters

import (
	"errors"
	"fmt"
	"net/url"
	"strings"
)

// chooseEndpoint returns the first alternate whose guard holds, or else the endpoint.
func (r *Request) chooseEndpoint() *endpoint {
	for i, e := range r.Bidder.alternates {
		if e != nil && r.Bidder.program.alternates[i].guard.holds(r) {
			return e
		}
	}
	return r.Bidder.endpoint
}

// fillURL makes the call's URL. Whatever a request holds, it stays inside the
// host label, path step or query value where the file puts it.
func (r *Request) fillURL(e *endpoint) (string, error) {
	p := r.Bidder.program
	if e.plain != "" && p.path == nil && p.query == nil {
		return e.plain, nil
	}
	out, err := r.appendOrigin(make([]byte, 0, 256), e.origin)
	if err == nil {
		out, err = r.appendPath(out, e.path)
	}
	if err != nil {
		return "", err
	}
	return string(r.appendQuery(out, e.query)), nil
}

func (r *Request) appendOrigin(out []byte, pieces []piece) ([]byte, error) {
	for _, p := range pieces {
		if out = append(out, p.text...); p.macro == nil {
			continue
		}
		text := p.macro.value.read(r).String()
		out = append(out, text...)
		if strings.ContainsFunc(text, notInHostName) {
			return nil, fmt.Errorf("%s is part of a host name, so its param may hold only letters, digits, hyphens and dots", p.macro.text)
		}
	}
	if len(pieces) > 1 {
		_, host, _ := strings.Cut(string(out), "://")
		if host == "" || host[0] == '.' || strings.Contains(host, "..") {
			return nil, fmt.Errorf("the param for %s leaves part of the host name empty", pieces[1].macro.text)
		}
	}
	return out, nil
}

func notInHostName(c rune) bool {
	return c != '-' && c != '.' && (c < '0' || c > '9') && (c < 'a' || c > 'z') && (c < 'A' || c > 'Z')
}

func (r *Request) appendPath(out []byte, pieces []piece) ([]byte, error) {
	start := len(out)
	for _, p := range pieces {
		switch {
		case p.macro == nil:
			out = append(out, p.text...)
		case p.macro.isSteps:
			out = appendSteps(out, p.macro.value.read(r).String())
		default:
			out = append(out, url.PathEscape(p.macro.value.read(r).String())...)
		}
	}
	if path := r.Bidder.program.path; path != nil {
		if v := path.read(r); !v.Omitted() {
			if out[len(out)-1] != '/' {
				out = append(out, '/')
			}
			out = appendSteps(out, strings.TrimPrefix(v.String(), "/"))
		}
	}
	for step := range strings.SplitSeq(string(out[start:]), "/") {
		if step == "." || step == ".." {
			return nil, errors.New(`a param that goes into the URL's path cannot be "." or ".."`)
		}
	}
	return out, nil
}

func appendSteps(out []byte, steps string) []byte {
	for step := range strings.SplitSeq(steps, "/") {
		out = append(append(out, url.PathEscape(step)...), '/')
	}
	return out[:len(out)-1]
}

func (r *Request) appendQuery(out []byte, pieces []piece) []byte {
	out = append(out, '?')
	start := len(out)
	for _, p := range pieces {
		if out = append(out, p.text...); p.macro != nil {
			out = append(out, url.QueryEscape(p.macro.value.read(r).String())...)
		}
	}
	for _, q := range r.Bidder.program.query {
		v := q.read(r)
		if v.Omitted() {
			continue
		}
		for item := range v.Items {
			if len(out) > start {
				out = append(out, '&')
			}
			out = append(append(out, url.QueryEscape(q.name)...), '=')
			out = append(out, url.QueryEscape(item.String())...)
		}
	}
	if len(out) == start {
		return out[:start-1]
	}
	return out
}

// originOf returns a URL's scheme and host.
func originOf(address string) string {
	start := strings.Index(address, "://") + len("://")
	if end := strings.IndexAny(address[min(start, len(address)):], "/?"); end >= 0 {
		return address[:start+end]
	}
	return address
}
