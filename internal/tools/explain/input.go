package explain

import (
	"bytes"
	"cmp"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"golang.org/x/net/http/httpguts"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// An Input is a request to explain.
type Input struct {
	// Text is the body of an auction or of /cookie_sync, or a URL of
	// /openrtb2/amp or /setuid, whole or from its path on.
	Text   []byte
	Name   string      // of Text in errors; "request" if empty
	Header http.Header // the client's, such as Sec-GPC and Cookie; may be nil
	// Trial, unless nil, stands in for the stored account. It is from [dryrun.State.Trial].
	Trial *account.Account
}

// AddHeader adds a line such as "Sec-GPC: 1" to header, and reports whether it is one.
func AddHeader(header http.Header, line string) bool {
	name, value, found := strings.Cut(strings.TrimSpace(line), ":")
	if !found || !httpguts.ValidHeaderFieldName(name) || !httpguts.ValidHeaderFieldValue(value) {
		return false
	}
	header.Add(name, strings.TrimSpace(value))
	return true
}

// read finds out which route the input is for.
func (e *explainer) read(in Input) error {
	name := cmp.Or(in.Name, "request")
	text, err := config.DecodeText(in.Text)
	if err != nil {
		return config.Problems{{File: name, Message: err.Error()}}
	}
	e.request = &http.Request{Method: http.MethodPost, URL: new(url.URL), Header: in.Header}
	if trimmed := string(bytes.TrimSpace(text)); IsURL(trimmed) {
		return e.readURL(name, trimmed)
	}
	if err := config.CheckJSON(name, text); err != nil {
		return err
	}
	if e.body, e.report.Kind = text, Auction; isSyncBody(text) {
		e.report.Kind = CookieSync
	}
	if limit := e.Config.MaxRequestSize; limit > 0 && len(text) > limit {
		e.warn(self, ortb.OverLimit("as it is written, the body's size in bytes", "max_request_size", limit).Error())
	}
	return nil
}

// IsURL reports whether text is meant as a URL, and not as a body or a file's name.
func IsURL(text string) bool {
	path, _, hasQuery := strings.Cut(text, "?")
	return strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://") ||
		strings.HasPrefix(text, "/") && (hasQuery || kindOfPath(path) != "")
}

func kindOfPath(path string) Kind {
	switch {
	case strings.HasSuffix(path, "/openrtb2/amp"):
		return AMP
	case strings.HasSuffix(path, "/setuid"):
		return SetUID
	}
	return ""
}

func (e *explainer) readURL(name, text string) error {
	u, err := url.Parse(text)
	if fault, ok := errors.AsType[*url.Error](err); ok {
		return config.Problems{{File: name, Message: "not a valid URL: " + fault.Err.Error()}}
	}
	if e.report.Kind = kindOfPath(u.Path); e.report.Kind == "" {
		return config.Problems{{File: name, Message: "want a URL of /openrtb2/amp or /setuid; for an auction or /cookie_sync, give the body"}}
	}
	e.request.Method, e.request.URL = http.MethodGet, u
	return nil
}

// isSyncBody tells the bodies apart by their keys, of which they share none.
func isSyncBody(body []byte) bool {
	has := func(key string) bool { return jsonx.Get(body, key) != nil }
	return !has("imp") && slices.ContainsFunc([]string{
		"bidders", "account", "coopSync", "limit", "filterSettings", "gdpr", "gdpr_consent", "us_privacy", "gpp", "gpp_sid",
	}, has)
}
