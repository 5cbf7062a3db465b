package ortb

import (
	"fmt"

	"github.com/bidgate/bidgate/internal/notice"
)

// NonBidReason is a status code of the IAB's seat-non-bid extension.
type NonBidReason int

// Why a seat has no bid for an imp.
const (
	NoBid             NonBidReason = 0
	ErrorGeneral      NonBidReason = 100
	ErrorTimeout      NonBidReason = 101
	ErrorInvalidBid   NonBidReason = 102
	ErrorUnreachable  NonBidReason = 103
	BlockedGeneral    NonBidReason = 200
	BlockedPrivacy    NonBidReason = 204
	RejectedGeneral   NonBidReason = 300
	RejectedFloor     NonBidReason = 301
	RejectedDealFloor NonBidReason = 304
	RejectedCreative  NonBidReason = 350
	RejectedSize      NonBidReason = 351
	RejectedNotSecure NonBidReason = 352
	RejectedBlocked   NonBidReason = 356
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
