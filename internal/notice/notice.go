// Package notice holds the errors and warnings that a response reports under
// ext.errors and ext.warnings, with the numeric codes that Prebid clients know.
package notice

import (
	"errors"
	"fmt"
)

// A Code tells clients what kind of error or warning they got.
type Code int

// Error codes. The gaps, here and below, are codes that only Prebid Server gives.
const (
	Timeout             Code = 1
	BadInput            Code = 2
	BlockedApp          Code = 3
	BadServerResponse   Code = 4
	FailedToRequestBids Code = 5
	BidderDisabled      Code = 6
	NoConversionRate    Code = 9
	ModuleRejection     Code = 11
	TmaxTimeout         Code = 12
	FailedToMarshal     Code = 13
	FailedToUnmarshal   Code = 14
	BidderThrottled     Code = 16
	UnknownError        Code = 999
)

// Warning codes.
const (
	InvalidConsent         Code = 10001
	AccountDebugDisabled   Code = 10002
	BidderDebugDisabled    Code = 10003
	AlternateBidderCode    Code = 10005
	MultiBid               Code = 10006
	AdServerTargeting      Code = 10007
	BidAdjustment          Code = 10008
	FloorRejection         Code = 10009
	InvalidDSA             Code = 10010
	InvalidEIDs            Code = 10013
	InvalidUIDs            Code = 10014
	TargetingPrefixTooLong Code = 10015
	BlockedByPrivacy       Code = 10017
	UnknownWarning         Code = 10999
)

// An Error stops the step that met it. Its message goes to the client.
type Error struct {
	Code    Code   `json:"code"`
	Message string `json:"message"`
}

func (e *Error) Error() string { return e.Message }

// Errorf makes an error with a code.
func Errorf(code Code, format string, args ...any) error {
	return &Error{code, fmt.Sprintf(format, args...)}
}

// CodeOf returns the code of err, or UnknownError if it has none.
func CodeOf(err error) Code {
	if coded, ok := errors.AsType[*Error](err); ok {
		return coded.Code
	}
	return UnknownError
}

// A Warning travels with a result.
type Warning struct {
	Code    Code   `json:"code"`
	Message string `json:"message"`
}

// Warnf makes a warning.
func Warnf(code Code, format string, args ...any) Warning {
	return Warning{code, fmt.Sprintf(format, args...)}
}

// IsWarning reports whether the code is a warning's.
func (c Code) IsWarning() bool { return c >= 10000 }
