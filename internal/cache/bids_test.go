package cache

import (
	"encoding/json"
	"testing"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/ortb"
)

func TestCreativeIsDroppedUnlessEitherPartWantsIt(t *testing.T) {
	for raw, want := range map[string]bool{
		`{"bids":{}}`:                                                         false,
		`{"bids":{"returnCreative":false}}`:                                   true,
		`{"bids":{},"vastxml":{"returnCreative":false}}`:                      true,
		`{"bids":{"returnCreative":true},"vastxml":{"returnCreative":false}}`: false,
	} {
		if o, err := ParseOptions(json.RawMessage(raw)); err != nil || o.DropCreative != want {
			t.Errorf("%s: got %+v, %v", raw, o, err)
		}
	}
}

func TestLifetimeComesFromTheFirstThatSays(t *testing.T) {
	for _, c := range []struct{ bid, imp, request, account, host, want int64 }{
		{want: 0},
		{host: 5, want: 65},
		{account: 6, host: 5, want: 66},
		{request: 7, account: 6, want: 67},
		{imp: 8, request: 7, want: 68},
		{bid: -1, imp: 8, want: 68},
		{bid: 9, imp: 8, want: 68},
		{bid: 7, imp: 8, want: 67},
		{bid: 1<<63 - 1, want: 1<<31 - 1},
	} {
		cache := Cache{config: &config.Cache{DefaultTTLSeconds: config.TTLs{Video: c.host, Banner: 99}}}
		bid := &ortb.Bid{ImpID: "b", Exp: c.bid, Prebid: ortb.BidPrebid{Type: ortb.Video}}
		imps := []openrtb2.Imp{{ID: "a", Exp: 1}, {ID: "b", Exp: c.imp}}
		if got := cache.ttl(bid, imps, c.request, config.TTLs{Video: c.account}); got != c.want {
			t.Errorf("%+v: got %d", c, got)
		}
	}
}

func TestEntryURL(t *testing.T) {
	for _, c := range []struct {
		prebidCache string
		external    config.ExternalCache
		want        string
	}{
		{want: "https://pbs.example/ads/cache?uuid=a%26b"},
		{external: config.ExternalCache{Scheme: "http", Host: "cdn.example", Path: "c"}, want: "http://cdn.example/c?uuid=a%26b"},
		{prebidCache: "127.0.0.1:1", external: config.ExternalCache{Host: "cdn.example", Path: "/c"}, want: "cdn.example/c?uuid=a%26b"},
		{prebidCache: "127.0.0.1:1", want: ""},
	} {
		host := &config.HostBrowser{Cache: config.Cache{Host: c.prebidCache}, ExternalCache: c.external}
		var bid ortb.Bid
		New(host, "https://pbs.example/ads/", nil, nil).note(&bid, typeJSON, "a&b")
		if got := bid.Prebid.Cache.Bids.URL; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
