package targeting

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
)

// WriteKeys sets the targeting of the ranked bids. Call it once they are
// cached; cacheHost and cachePath say where clients find them.
func (r Ranking) WriteKeys(cacheHost, cachePath string) []notice.Warning {
	p := r.plan
	if p == nil {
		return nil
	}
	var warnings []notice.Warning
	w := keyWriter{plan: p, cacheHost: cacheHost, cachePath: cachePath}
	// Room for the usual three keys, and three more for each winner.
	room := 3 * (len(r.places) + min(len(r.places), len(p.req.Imp)))
	w.pairs = make(jsonx.Pairs, 0, room)
	w.text.Grow(room * defaultKeyLength)
	for _, at := range r.places {
		w.write(at)
		if at.multi {
			at.bid.Prebid.TargetBidderCode = at.code
		}
		if p.req.Prebid.SupportDeals && at.bid.Prebid.DealPriority > 0 {
			warnings = append(warnings, p.judgeDealTier(at.bid)...)
		}
	}
	return append(warnings, p.writeCustom(r.Bids)...)
}

// A keyWriter cuts all of an auction's keys from one string and one array.
type keyWriter struct {
	plan                 *Plan
	cacheHost, cachePath string
	text                 strings.Builder
	pairs                jsonx.Pairs // those of the bid in hand, then free room

	code            string
	plain, suffixed bool
}

func (w *keyWriter) write(at place) {
	p, bid := w.plan, at.bid
	if w.plain, w.suffixed = p.keysOf(at); !w.plain && !w.suffixed {
		return
	}
	w.code = at.code

	g := p.byMediaType[bid.Prebid.Type]
	if g == nil {
		g = p.granularity
	}
	var scratch [48]byte
	w.add("_pb", w.keep(appendAmount(scratch[:0], g.bucket(bid.Price, p.account.rounding), g.precision)))
	w.add("_bidder", at.code)
	if bid.W != 0 && bid.H != 0 {
		size := append(strconv.AppendInt(scratch[:0], bid.W, 10), 'x')
		w.add("_size", w.keep(strconv.AppendInt(size, bid.H, 10)))
	}
	if cached := bid.Prebid.Cache; cached != nil {
		if cached.Bids != nil {
			w.add("_cache_id", cached.Bids.CacheID)
		}
		if cached.VASTXML != nil {
			w.add("_uuid", cached.VASTXML.CacheID)
		}
	}
	if p.options.IncludeFormat {
		w.add("_format", string(bid.Prebid.Type))
	}
	w.add("_cache_host", w.cacheHost)
	w.add("_cache_path", w.cachePath)
	w.add("_deal", bid.DealID)
	w.add("_env", p.env)

	n := len(w.pairs)
	bid.Prebid.Targeting, w.pairs = w.pairs[:n:n], w.pairs[n:]
}

// add gives the bid in hand its keys of one name, unless there is no value.
func (w *keyWriter) add(name, value string) {
	if value == "" {
		return
	}
	start := w.text.Len()
	w.text.WriteString(w.plan.prefix)
	w.text.WriteString(name)
	if w.plain {
		w.put(w.text.String()[start:], value)
	}
	if w.suffixed {
		w.text.WriteByte('_')
		w.text.WriteString(w.code)
		w.put(w.text.String()[start:], value)
	}
}

func (w *keyWriter) put(key, value string) {
	if len(key) < w.plan.keyLength {
		w.pairs = append(w.pairs, jsonx.Pair{Key: key, Value: value})
		return
	}
	// Keys that are cut may come out the same, and an object holds each once.
	w.pairs.Set(cut(key, w.plan.keyLength), value)
}

func (w *keyWriter) keep(text []byte) string {
	start := w.text.Len()
	w.text.Write(text)
	return w.text.String()[start:]
}

// cut shortens a key to at most n bytes, and never splits a character.
func cut(key string, n int) string {
	if len(key) <= n {
		return key
	}
	for n > 0 && !utf8.RuneStart(key[n]) {
		n--
	}
	return key[:n]
}
