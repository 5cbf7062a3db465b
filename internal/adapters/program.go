package adapters

import (
	"maps"
	"slices"

	"github.com/bidgate/bidgate/internal/adapters/params"
)

// A program is the compiled behaviour of one file. The file's aliases share it.
type program struct {
	params *params.Set
	hook   Hook

	personal *params.Personal // what a denial takes out of the params, or nil

	macros     []macro
	path       *value
	query      []namedValue
	alternates []alternate
	headers    []namedValue

	split    *split
	request  []edit
	bidType  []bidTypeSource
	response []edit

	readsParams bool // false for a bidder that takes the request as it is
	readsBidExt bool // a path goes into bid.ext, so a bid with any other ext than an object cannot be read
}

var programKeys = []string{
	"params", "oneOf", "anyOf", "hook", "macros", "path", "query", "alternate", "headers",
	"split", "request", "bid_type", "response",
}

// A compiler compiles the words of one file.
type compiler struct {
	*program
	readable roots // by the word at hand
}

func compileProgram(f file, hooks Hooks) *program {
	p := &program{params: params.Compile(f.get("params"), f.get("oneOf"), f.get("anyOf"))}
	p.personal = p.params.Personal()
	if name := f.get("hook"); name.Exists() {
		var known bool
		if p.hook, known = hooks[name.Text()]; !known {
			name.Unknown("hook", name.Text(), slices.Sorted(maps.Keys(hooks)))
		}
		p.readsParams = true
	}

	c := compiler{p, requestRoots}
	p.macros = c.macros(f.get("macros"))
	if n := f.get("path"); n.Exists() {
		p.path = new(c.value(n))
	}
	p.query = c.namedValues(f.get("query"))
	p.alternates = c.alternates(f.get("alternate"))
	p.headers = c.headers(f.get("headers"))
	p.split = c.split(f.get("split"))
	p.request = c.edits(f.get("request"))

	c.readable = requestRoots | responseRoots
	p.bidType = c.bidTypeSources(f.get("bid_type"))
	p.response = c.edits(f.get("response"))
	return p
}
