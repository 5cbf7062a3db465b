package adapters

import (
	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A bidTypeSource gives the media type of the bid at hand, or anything else if it cannot.
type bidTypeSource func(*Request) ortb.MediaType

func (c compiler) bidTypeSources(n source.Node) (sources []bidTypeSource) {
	if !n.Exists() {
		return []bidTypeSource{typeFromMType, typeFromPrebidExt, typeFromOnlyOffer}
	}
	for _, item := range n.Items() {
		switch {
		case item.IsString() && item.Text() == "mtype":
			sources = append(sources, typeFromMType)
		case item.IsString() && item.Text() == "only":
			sources = append(sources, typeFromOnlyOffer)
		case item.Get("imp").Exists():
			item.Allow("imp")
			sources = append(sources, typeFromFirstOffer(item.Get("imp")))
		default:
			v := c.value(item)
			if v.literal {
				item.Choice("banner", "video", "audio", "native", "mtype", "only")
			}
			sources = append(sources, func(r *Request) ortb.MediaType { return ortb.MediaType(v.read(r).String()) })
		}
	}
	return sources
}

// classifyBid sets the bid's type from the first source that gives one of the
// bidder's media types, unless a hook has set it in reading the response.
func (r *Request) classifyBid() error {
	b, bid := r.Bidder, r.at.bid
	for i := 0; i < len(b.program.bidType) && bid.Prebid.Type == ""; i++ {
		if t := b.program.bidType[i](r); mediaBit(t)&(b.site|b.app|b.dooh) != 0 {
			bid.Prebid.Type = t
		}
	}
	return nil
}

func typeFromMType(r *Request) ortb.MediaType { return ortb.MediaTypeOf(r.at.bid.MType) }

func typeFromPrebidExt(r *Request) ortb.MediaType {
	name, _ := jsonx.String(jsonx.Get(r.at.bid.Ext, "prebid", "type"))
	return ortb.MediaType(name)
}

func typeFromOnlyOffer(r *Request) ortb.MediaType {
	if r.at.imp == nil || mediaOf(r.at.imp).count() != 1 {
		return ""
	}
	return firstOffer(r, ortb.MediaTypes[:])
}

func typeFromFirstOffer(n source.Node) bidTypeSource {
	var types []ortb.MediaType
	for _, item := range n.Items() {
		types = append(types, ortb.MediaType(item.Choice("banner", "video", "audio", "native")))
	}
	return func(r *Request) ortb.MediaType { return firstOffer(r, types) }
}

func firstOffer(r *Request, types []ortb.MediaType) ortb.MediaType {
	for _, t := range types {
		if r.at.imp != nil && t.In(r.at.imp) {
			return t
		}
	}
	return ""
}
