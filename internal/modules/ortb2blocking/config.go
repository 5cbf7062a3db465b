package ortb2blocking

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/adcom1"
	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/ortb"
)

// rules is an account's compiled settings.
type rules struct {
	badv, bcat, bapp attribute[string]
	taxonomy         adcom1.CategoryTaxonomy
	btype            setting[[]openrtb2.BannerAdType]
	battr            map[ortb.MediaType]*attribute[adcom1.CreativeAttribute]
}

// An attribute is the settings for one of OpenRTB's block lists.
type attribute[T comparable] struct {
	blocked, allowedForDeals setting[[]T]
	enforce, blockUnknown    setting[bool]
}

// A setting is a value and the overrides that replace it for some bidders, media types or deals.
type setting[T any] struct {
	value     T
	overrides []override[T]
}

type override[T any] struct {
	Conditions struct {
		Bidders    []string `json:"bidders"`
		MediaTypes []string `json:"media_types"`
		DealIDs    []string `json:"deal_ids"`
	} `json:"conditions"`
	Value T `json:"override"`
}

func compile(settings json.RawMessage) (*rules, error) {
	var cfg struct {
		Attributes map[string]map[string]json.RawMessage `json:"attributes"`
	}
	if err := modules.DecodeSettings(settings, &cfg); err != nil {
		return nil, err
	}
	var errs []error
	in := func(name string) section { return section{"attributes." + name, cfg.Attributes[name], &errs} }

	r := &rules{
		badv:     readAttribute[string](in("badv"), "adomain"),
		bcat:     readAttribute[string](in("bcat"), "adv_cat"),
		bapp:     readAttribute[string](in("bapp"), "app"),
		taxonomy: readSetting[adcom1.CategoryTaxonomy](in("bcat"), "category_taxonomy").value,
		btype:    readSetting[[]openrtb2.BannerAdType](in("btype"), "blocked_banner_type"),
		battr:    map[ortb.MediaType]*attribute[adcom1.CreativeAttribute]{},
	}
	for _, media := range []ortb.MediaType{ortb.Banner, ortb.Video, ortb.Audio} {
		r.battr[media] = new(readAttribute[adcom1.CreativeAttribute](in("battr"), string(media)+"_attr"))
	}
	if len(errs) > 0 {
		return nil, errs[0]
	}
	return r, nil
}

// A section is one attribute's part of the settings, as it is being read.
type section struct {
	path string
	keys map[string]json.RawMessage
	errs *[]error
}

func (s section) decode(key string, raw json.RawMessage, v any) {
	if raw == nil {
		return
	}
	err := json.Unmarshal(raw, v)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		s.fail(strings.TrimSuffix(key+"."+wrong.Field, "."), "unexpected "+wrong.Value)
	} else if err != nil {
		s.fail(key, err.Error())
	}
}

func (s section) fail(key, problem string) {
	*s.errs = append(*s.errs, fmt.Errorf("%s.%s: %s", s.path, key, problem))
}

// readAttribute reads the four keys that Prebid spells with the same noun.
func readAttribute[T comparable](s section, noun string) attribute[T] {
	return attribute[T]{
		blocked:         readSetting[[]T](s, "blocked_"+noun),
		allowedForDeals: readSetting[[]T](s, "allowed_"+noun+"_for_deals"),
		enforce:         readSetting[bool](s, "enforce_blocks"),
		blockUnknown:    readSetting[bool](s, "block_unknown_"+noun),
	}
}

func readSetting[T any](s section, key string) setting[T] {
	var out setting[T]
	var overrides map[string]json.RawMessage
	s.decode(key, s.keys[key], &out.value)
	s.decode("action_overrides", s.keys["action_overrides"], &overrides)
	s.decode("action_overrides."+key, overrides[key], &out.overrides)

	forDeals := strings.HasSuffix(key, "_for_deals")
	for i, o := range out.overrides {
		path := fmt.Sprintf("action_overrides.%s[%d].conditions", key, i)
		switch when := o.Conditions; {
		case forDeals && when.DealIDs == nil:
			s.fail(path, "must hold deal_ids")
		case !forDeals && when.Bidders == nil && when.MediaTypes == nil:
			s.fail(path, "must hold bidders or media_types")
		}
	}
	return out
}

// resolve returns the value for the call's bidder and any of these media types.
// An override that names the bidder beats one that does not; then the first wins.
func (s *setting[T]) resolve(call *modules.Call, media ...ortb.MediaType) T {
	value, matches, named := s.value, 0, false
	for _, o := range s.overrides {
		bidders, types := o.Conditions.Bidders, o.Conditions.MediaTypes
		if bidders != nil && !containsFold(bidders, call.Bidder) ||
			types != nil && !slices.ContainsFunc(media, func(m ortb.MediaType) bool { return containsFold(types, string(m)) }) {
			continue
		}
		if matches == 0 || bidders != nil && !named {
			value, named = o.Value, bidders != nil
		}
		matches++
	}
	if matches > 1 {
		call.Warnf("more than one override matches bidder %s and media types %v", call.Bidder, media)
	}
	return value
}

// allowedFor lists the values that a deal may use. Here overrides add to the setting.
func (a *attribute[T]) allowedFor(deal string) []T {
	if deal == "" {
		return nil
	}
	allowed := a.allowedForDeals.value
	for _, o := range a.allowedForDeals.overrides {
		if slices.Contains(o.Conditions.DealIDs, deal) {
			allowed = slices.Concat(allowed, o.Value)
		}
	}
	return allowed
}

func containsFold(list []string, s string) bool {
	return slices.ContainsFunc(list, func(item string) bool { return strings.EqualFold(item, s) })
}
