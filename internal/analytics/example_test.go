package analytics_test

import (
	"context"
	"fmt"
	"io"

	"github.com/bidgate/bidgate/internal/analytics"
)

// BidLog writes a line for each bid.
func BidLog(out io.Writer) analytics.Definition {
	return analytics.Definition{Name: "bidlog", Adapter: bidLog{out}}
}

type bidLog struct{ out io.Writer }

func (l bidLog) Write(_ context.Context, records []*analytics.Record) error {
	for _, record := range records {
		if record.Auction == nil {
			continue
		}
		for _, bid := range record.Auction.Bids {
			if _, err := fmt.Fprintf(l.out, "%q %q %.2f\n", record.Account, bid.Seat, bid.Price); err != nil {
				return err
			}
		}
	}
	return nil
}
