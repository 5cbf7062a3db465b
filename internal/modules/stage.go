package modules

// An Endpoint is a route that runs modules.
type Endpoint int

// The routes that run modules.
const (
	Auction Endpoint = iota
	AMP
	endpointCount
)

var endpointPaths = [endpointCount]string{"/openrtb2/auction", "/openrtb2/amp"}

// String returns the route's path.
func (e Endpoint) String() string { return endpointPaths[e] }

type stage int

const (
	entrypoint stage = iota
	rawAuctionRequest
	processedAuctionRequest
	bidderRequest
	rawBidderResponse
	allProcessedBidResponses
	auctionResponse
	stageCount
)

var stageNames = [stageCount]string{
	"entrypoint", "raw_auction_request", "processed_auction_request", "bidder_request",
	"raw_bidder_response", "all_processed_bid_responses", "auction_response",
}

func (s stage) String() string { return stageNames[s] }

func (s stage) canReject() bool { return s <= rawBidderResponse }

// entity names, for the trace, what a run of the stage worked on.
func (s stage) entity(bidder string) string {
	switch s {
	case entrypoint:
		return "http-request"
	case rawAuctionRequest, processedAuctionRequest:
		return "auction-request"
	case bidderRequest, rawBidderResponse:
		return bidder
	}
	return s.String()
}

func (h *Hooks) requestHook(s stage) RequestHook {
	return [stageCount]RequestHook{
		rawAuctionRequest:       h.RawAuctionRequest,
		processedAuctionRequest: h.ProcessedAuctionRequest,
		bidderRequest:           h.BidderRequest,
	}[s]
}

func (h *Hooks) bidsHook(s stage) BidsHook {
	return [stageCount]BidsHook{
		rawBidderResponse:        h.RawBidderResponse,
		allProcessedBidResponses: h.AllProcessedBidResponses,
		auctionResponse:          h.AuctionResponse,
	}[s]
}

func (h *Hooks) serves(s stage) bool {
	return s == entrypoint && h.Entrypoint != nil || h.requestHook(s) != nil || h.bidsHook(s) != nil
}
