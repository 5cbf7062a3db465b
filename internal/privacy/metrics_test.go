package privacy

import (
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"
	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/testutil"

	"github.com/bidgate/bidgate/internal/config"
)

func TestCounting(t *testing.T) {
	engine, _, err := NewEngine(config.HostPrivacy{GDPR: config.HostGDPR{DefaultValue: "1"}},
		Options{CountByAccount: true, CountGDPRBlocked: true, CountBuyerUIDs: true})
	if err != nil {
		t.Fatal(err)
	}
	policy, _, err := engine.Compile("", []byte(`{"gdpr":{"enabled":true},"privacy":{"allowactivities":{"fetchBids":{"rules":[{"allow":true}]}}}}`), nil)
	if err != nil {
		t.Fatal(err)
	}
	auction := func(p *Policy) {
		signals := Signals{COPPA: true, Publisher: "from-the-request"}
		judge, _, err := p.Read(signals)
		if err != nil {
			t.Fatal(err)
		}
		for _, who := range []Component{{Name: "Counted"}, {Name: "from-the-request", AliasOf: "counted"}} {
			judge.Decide(FetchBids, who)
			judge.Decide(TransmitUFPD, who)
			judge.Scrub(&openrtb2.BidRequest{User: &openrtb2.User{BuyerUID: "b"}}, who)
			judge.Explain(FetchBids, who)
		}
		judge.Decide(TransmitUFPD, Component{Name: "Counted"})
		judge.Trace("verbose")
	}
	for name, c := range map[string]struct {
		counter prometheus.Counter
		want    float64
	}{
		"denials":            {deniedTotal.WithLabelValues("transmitUfpd", "bidder", "counted", "tcf"), 2},
		"denials by account": {accountDeniedTotal.WithLabelValues("unknown", "transmitUfpd", "bidder", "counted", "tcf"), 2},
		"blocked calls":      {gdprBlockedTotal.WithLabelValues("counted"), 2},
		"buyer ids":          {buyerUIDsTotal.WithLabelValues("counted"), 2},
		"strings":            {tcfTotal.WithLabelValues("err", "request"), 1},
		"rules":              {rulesTotal.WithLabelValues(), 2},
		"a signal":           {signalsTotal.WithLabelValues("coppa"), 1},
		"an absent signal":   {signalsTotal.WithLabelValues("lmt"), 0},
	} {
		before := testutil.ToFloat64(c.counter)
		auction(policy)
		auction(policy.Offline())
		if got := testutil.ToFloat64(c.counter) - before; got != c.want {
			t.Errorf("%s: counted %v, want %v", name, got, c.want)
		}
	}
}
