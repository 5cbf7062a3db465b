// Package contain keeps a panic in background work from ending the process.
package contain

import (
	"errors"
	"runtime/debug"

	"github.com/golang/glog"
)

// ErrPanic is what a contained panic comes back as.
var ErrPanic = errors.New("the server failed; its log has the details")

// Panic is for deferring. It logs a panic and makes the function return [ErrPanic] in *err.
func Panic(err *error) {
	if cause := recover(); cause != nil {
		glog.Errorf("panic in background work: %v\n%s", cause, debug.Stack())
		*err = ErrPanic
	}
}
