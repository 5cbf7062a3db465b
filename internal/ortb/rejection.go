package ortb

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/notice"
)

// A Rejection is what a step of the auction holds against a bid.
type Rejection struct {
	// Reason is the bid's status in seatnonbid. With NoBid the message is
	// reported and the bid stays.
	Reason  NonBidReason
	Code    notice.Code
	Message string
}

// Rejectf makes a Rejection.
func Rejectf(reason NonBidReason, code notice.Code, format string, args ...any) *Rejection {
	return &Rejection{reason, code, fmt.Sprintf(format, args...)}
}

// Drops reports whether the bid leaves the auction. It is false for nil.
func (r *Rejection) Drops() bool { return r != nil && r.Reason != NoBid }
