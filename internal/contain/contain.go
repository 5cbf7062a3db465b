// Package contain keeps a panic in background work from ending the process.
package contain

import (
	"errors"
	"runtime/debug"

	"github.com/golang/glog"
)

var errPanic = errors.New("the server failed; its log has the details")

// Panic is for deferring. It logs a panic and makes the function return an error in *err,
// whose text is fit for a client.
func Panic(err *error) {
	if cause := recover(); cause != nil {
		glog.Errorf("panic in background work: %v\n%s", cause, debug.Stack())
		*err = errPanic
	}
}

// Call returns the error of work, or that of [Panic].
func Call(work func() error) (err error) {
	defer Panic(&err)
	return work()
}
