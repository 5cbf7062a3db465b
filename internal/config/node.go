package config

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"
)

type nodeKind uint8

const (
	nullNode nodeKind = iota
	boolNode
	numberNode
	stringNode
	listNode
	objectNode
)

// A node is a value from any format, with the place where it was written.
// Unlike viper's maps, it keeps the case, dots and order of keys.
type node struct {
	kind     nodeKind
	key      string // its key in the parent, if that is an object
	text     string // a scalar, in JSON's spelling but for a string's quotes
	written  string // a YAML number or boolean as typed, such as 007
	children []*node
	file     string
	line     int
}

// child finds a member without regard to case.
func (n *node) child(key string) (*node, int) {
	if n != nil && n.kind == objectNode {
		for i, c := range n.children {
			if strings.EqualFold(c.key, key) {
				return c, i
			}
		}
	}
	return nil, -1
}

// find follows a key such as "a.b[2].c" as far as it goes. It returns the last
// node reached and the length of the part of the key that is left.
func (n *node) find(key string) (*node, int) {
	key = strings.TrimPrefix(key, ".")
	best, left := n, len(key)
	for i, c := range n.children {
		step := c.key
		if n.kind == listNode {
			step = "[" + strconv.Itoa(i) + "]"
		}
		if len(key) < len(step) || !strings.EqualFold(key[:len(step)], step) {
			continue
		}
		if rest := key[len(step):]; rest == "" || rest[0] == '.' || rest[0] == '[' {
			if found, l := c.find(rest); l < left {
				best, left = found, l
			}
		}
	}
	return best, left
}

// merged applies patch to base as RFC 7386 does, but matches keys without
// regard to case, as the decoder does. Neither argument is changed.
func merged(base, patch *node) *node {
	if base == nil || base.kind != objectNode || patch.kind != objectNode {
		return patch
	}
	result := *patch
	result.children = slices.Clone(base.children)
	for _, c := range patch.children {
		old, i := result.child(c.key)
		switch {
		case old != nil && c.kind == nullNode:
			result.children = slices.Delete(result.children, i, i+1)
		case old != nil:
			member := *merged(old, c)
			member.key = old.key
			result.children[i] = &member
		case c.kind != nullNode:
			result.children = append(result.children, c)
		}
	}
	return &result
}

// under returns n as the value at a path of keys.
func (n *node) under(path []string) *node {
	for _, key := range slices.Backward(path) {
		member := *n
		member.key = key
		n = &node{kind: objectNode, children: []*node{&member}, file: n.file, line: n.line}
	}
	return n
}

// place says where n and all below it were written.
func (n *node) place(file string, line int) {
	n.file, n.line = file, line
	for _, c := range n.children {
		c.place(file, line)
	}
}

func (n *node) appendJSON(dst []byte) []byte {
	switch n.kind {
	case nullNode:
		return append(dst, "null"...)
	case boolNode, numberNode:
		return append(dst, n.text...)
	case stringNode:
		return appendQuoted(dst, n.text)
	}
	brackets := "[]"
	if n.kind == objectNode {
		brackets = "{}"
	}
	dst = append(dst, brackets[0])
	for i, c := range n.children {
		if i > 0 {
			dst = append(dst, ',')
		}
		if n.kind == objectNode {
			dst = append(appendQuoted(dst, c.key), ':')
		}
		dst = c.appendJSON(dst)
	}
	return append(dst, brackets[1])
}

func appendQuoted(dst []byte, s string) []byte {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' }) {
		return append(append(append(dst, '"'), s...), '"')
	}
	quoted, _ := json.Marshal(s) // A string always encodes.
	return append(dst, quoted...)
}

// describe names the value for a message.
func (n *node) describe(secret bool) string {
	switch {
	case n.kind == listNode:
		return "a list"
	case n.kind == objectNode:
		return "an object"
	case n.kind == nullNode:
		return "null"
	case secret:
		return "another value"
	case n.kind == stringNode && len(n.text) > 60:
		return strconv.Quote(n.text[:60]) + "..."
	case n.kind == stringNode:
		return strconv.Quote(n.text)
	}
	return n.text
}
