package jsonx

import (
	"errors"
	"strconv"
	"strings"
)

// An Error says where a document is wrong. It never quotes a value.
type Error struct {
	Path    string // such as imp[0].banner.w; empty for the whole document
	Problem string
	TooDeep bool // the problem is the limit on nesting
}

func (e *Error) Error() string {
	if e.Path == "" {
		return e.Problem
	}
	return e.Path + ": " + e.Problem
}

// Under puts the name of the enclosing field before the path of a decoding error.
func Under(field string, err error) error {
	e, ok := errors.AsType[*Error](err)
	if !ok {
		return err
	}
	if e.Path != "" && !strings.HasPrefix(e.Path, "[") {
		field += "."
	}
	return &Error{field + e.Path, e.Problem, e.TooDeep}
}

func underIndex(i int, err error) error { return Under("["+strconv.Itoa(i)+"]", err) }
