package hooks

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

func init() {
	register("smaato", adapters.Hook{
		Prepare: smaatoUser,
		Call:    func(_ *adapters.Request, c *adapters.Call) error { c.WantHeaders = true; return nil },
		Bid:     smaatoBid,
	})
}

// smaatoUser moves the user's first-party data to the OpenRTB fields, and leaves out what has none.
func smaatoUser(r *adapters.Request) error {
	if r.User == nil {
		return nil
	}
	ext := membersOf(r.User.Ext)
	raw := ext.Get("data")
	if raw == nil {
		return nil
	}
	var data struct {
		Keywords string `json:"keywords"`
		Gender   string `json:"gender"`
		Yob      int64  `json:"yob"`
	}
	if err := jsonx.Unmarshal(raw, &data); err != nil {
		return fmt.Errorf("user.ext.data: %w", err)
	}
	user := adapters.Own(&r.User)
	user.Keywords, user.Gender, user.Yob = cmp.Or(data.Keywords, user.Keywords), cmp.Or(data.Gender, user.Gender), cmp.Or(data.Yob, user.Yob)
	user.Ext = ext.Without("data").Append(nil)
	return nil
}

var smaatoTypes = map[string]ortb.MediaType{"Img": ortb.Banner, "Richmedia": ortb.Banner, "Video": ortb.Video, "Native": ortb.Native}

// smaatoBid takes the bid's type and lifetime from the answer's headers, and finishes its creative.
func smaatoBid(r *adapters.Request, bid adapters.Bid) error {
	if kind := r.AnswerHeader("X-Smt-Adtype"); kind != "" {
		bid.Prebid.Type = smaatoTypes[kind]
	}
	bid.Exp = 300
	if expires, err := strconv.ParseInt(r.AnswerHeader("X-Smt-Expires"), 10, 64); err == nil {
		bid.Exp = max(0, (expires-time.Now().UnixMilli())/1000)
	}
	var ext struct {
		Duration int      `json:"duration"`
		Clicks   []string `json:"curls"`
	}
	if len(bid.Ext) > 0 {
		if err := jsonx.Unmarshal(bid.Ext, &ext); err != nil {
			return fmt.Errorf("ext: %w", err)
		}
	}
	switch bid.Prebid.Type {
	case ortb.Banner:
		if len(ext.Clicks) > 0 {
			bid.AdM = jsonx.TextOf(smaatoTrackClicks(bid.AdM.String(), ext.Clicks))
		}
	case ortb.Video:
		bid.Prebid.Video = &ortb.BidVideo{Duration: ext.Duration}
		if len(bid.Cat) > 0 {
			bid.Prebid.Video.PrimaryCategory = bid.Cat[0]
		}
	case ortb.Native:
		var adm struct {
			Native json.RawMessage `json:"native"`
		}
		var compact bytes.Buffer
		if jsonx.Unmarshal([]byte(bid.AdM.String()), &adm) != nil || json.Compact(&compact, adm.Native) != nil {
			return errors.New("adm holds no native object")
		}
		bid.AdM = jsonx.TextOf(compact.String())
	}
	return nil
}

// smaatoTrackClicks wraps a banner in an element that calls each tracker on a click.
func smaatoTrackClicks(markup string, trackers []string) string {
	var script strings.Builder
	for _, tracker := range trackers {
		script.WriteString(`fetch(decodeURIComponent('` + url.QueryEscape(tracker) + `'.replace(/\+/g, ' ')), {cache: 'no-cache'});`)
	}
	return `<div style="cursor:pointer" onclick="` + script.String() + `">` + markup + "</div>"
}
