package endpoints

import (
	"cmp"
	"net/http"
	"net/url"
	"time"

	"golang.org/x/net/http/httpguts"

	"github.com/bidgate/bidgate/internal/amp"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/intake"
	"github.com/bidgate/bidgate/internal/jsonx"
)

// amp serves GET /openrtb2/amp: the auction of a stored request, answered with its targeting.
func (d *Deps) amp(w http.ResponseWriter, r *http.Request) {
	s := intake.Submission{HTTP: r, Start: time.Now(), AMP: true}
	query := r.URL.Query()
	allowAMPSource(w.Header(), cmp.Or(query.Get("__amp_source_origin"), r.Header.Get("Origin")))
	if err := d.readAMP(&s, query); err != nil {
		refuseAuction(w, &exchange.Order{AMP: true}, err)
		return
	}
	d.hold(w, s, appendAMPResponse)
}

func (d *Deps) readAMP(s *intake.Submission, query url.Values) error {
	params, err := amp.ParseParams(query)
	if err != nil {
		return err
	}
	stored, err := d.Stored.AMPRequest(s.HTTP.Context(), params.TagID)
	if err != nil {
		return err
	}
	s.Body, s.Warnings, err = params.Apply(stored, d.Config)
	return err
}

// allowAMPSource adds AMP's own CORS header, which names the publisher's origin
// when the page is served from an AMP cache's.
func allowAMPSource(h http.Header, origin string) {
	const name = "AMP-Access-Control-Allow-Source-Origin"
	if httpguts.ValidHeaderFieldValue(origin) {
		h.Set(name, origin)
		h.Set("Access-Control-Expose-Headers", name)
	}
}

func appendAMPResponse(result *exchange.Result, dst []byte) ([]byte, error) {
	var response struct {
		Targeting map[string]string `json:"targeting"`
		ORTB2     struct {
			Ext *exchange.ResponseExt `json:"ext"`
		} `json:"ortb2"`
	}
	response.Targeting, response.ORTB2.Ext = amp.Targeting(result.Bids), &result.Ext
	return jsonx.Append(dst, &response)
}
