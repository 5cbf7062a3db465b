package usersync

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
)

// maxBidders bounds the work that one body can ask for.
const maxBidders = 1000

// A SyncRequest is the body of a call of /cookie_sync.
type SyncRequest struct {
	Signals privacy.Signals // Publisher is the account; no header or address is read
	Bidders []string
	Debug   bool

	limit         *int
	cooperative   *bool
	iframe, image filter
}

// A filter says which bidders may use one kind of sync. The zero value allows all.
type filter struct {
	include bool
	names   []string // "*" is every bidder
}

func (f filter) allows(code string) bool { return f.include == lists(f.names, code) }

func lists(names []string, code string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return name == "*" || strings.EqualFold(name, code) })
}

type filterJSON struct {
	Bidders json.RawMessage `json:"bidders"`
	Filter  string          `json:"filter"`
}

// ParseSyncRequest reads the body of a call of /cookie_sync. Its error names the field at fault.
func ParseSyncRequest(body []byte) (*SyncRequest, error) {
	var in struct {
		Account   json.RawMessage `json:"account"`
		Bidders   []string        `json:"bidders"`
		CoopSync  *bool           `json:"coopSync"`
		Debug     bool            `json:"debug"`
		Limit     *int            `json:"limit"`
		GDPR      json.RawMessage `json:"gdpr"`
		Consent   json.RawMessage `json:"gdpr_consent"`
		USPrivacy json.RawMessage `json:"us_privacy"`
		GPP       json.RawMessage `json:"gpp"`
		GPPSID    json.RawMessage `json:"gpp_sid"`
		Filters   struct {
			IFrame *filterJSON `json:"iframe"`
			Image  *filterJSON `json:"image"`
		} `json:"filterSettings"`
	}
	if err := jsonx.Unmarshal(body, &in); err != nil {
		return nil, fmt.Errorf("JSON parsing failed: %w", err)
	}
	if len(in.Bidders) > maxBidders {
		return nil, fmt.Errorf("bidders may list %d names", maxBidders)
	}
	r := &SyncRequest{Bidders: in.Bidders, Debug: in.Debug, limit: in.Limit, cooperative: in.CoopSync}
	var signalsErr, iframeErr, imageErr error
	r.Signals, signalsErr = parseSignals(signalValues{
		accountSignal:   text(in.Account),
		gdprSignal:      text(in.GDPR),
		consentSignal:   text(in.Consent),
		usPrivacySignal: text(in.USPrivacy),
		gppSignal:       text(in.GPP),
		gppSIDSignal:    listText(in.GPPSID),
	})
	r.iframe, iframeErr = in.Filters.IFrame.compile("iframe")
	r.image, imageErr = in.Filters.Image.compile("image")
	if err := cmp.Or(signalsErr, iframeErr, imageErr); err != nil {
		return nil, err
	}
	return r, nil
}

// text returns a JSON value as a URL would carry it. Clients differ on which
// signals they quote.
func text(raw json.RawMessage) string {
	if s, ok := jsonx.String(raw); ok || string(raw) == "null" {
		return s
	}
	return string(raw)
}

func listText(raw json.RawMessage) string {
	var list []json.RawMessage
	if len(raw) == 0 || jsonx.Unmarshal(raw, &list) != nil {
		return text(raw)
	}
	texts := make([]string, len(list))
	for i, item := range list {
		texts[i] = text(item)
	}
	return strings.Join(texts, ",")
}

func (f *filterJSON) compile(kind string) (filter, error) {
	if f == nil {
		return filter{}, nil
	}
	if f.Filter != "include" && f.Filter != "exclude" {
		return filter{}, fmt.Errorf(`filterSettings.%s.filter must be "include" or "exclude"`, kind)
	}
	out := filter{include: f.Filter == "include"}
	if all, _ := jsonx.String(f.Bidders); all == "*" {
		out.names = []string{all}
	} else if text(f.Bidders) == "" || jsonx.Unmarshal(f.Bidders, &out.names) != nil || len(out.names) > maxBidders {
		return filter{}, fmt.Errorf(`filterSettings.%s.bidders must be "*" or a list of up to %d names`, kind, maxBidders)
	}
	return out, nil
}
