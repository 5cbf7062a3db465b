package exchange

import (
	"testing"

	"github.com/prometheus/client_golang/prometheus/testutil"

	"github.com/bidgate/bidgate/internal/adapters"
)

func TestAPanicThatTheAdapterContainedIsCounted(t *testing.T) {
	counter := adapterPanics.WithLabelValues("acme")
	before := testutil.ToFloat64(counter)
	new(auction).fail(&seat{bidder: &bidder{metrics: func() *bidderMetrics { return newBidderMetrics("Acme") }}}, adapters.ErrPanic)
	if n := testutil.ToFloat64(counter) - before; n != 1 {
		t.Errorf("adapter_panics grew by %v", n)
	}
}
