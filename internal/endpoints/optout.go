package endpoints

import (
	"cmp"
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"html/template"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/golang/glog"

	"github.com/bidgate/bidgate/internal/outbound"
)

const (
	optOutPagePath = "/static/optout.html"
	maxFormBytes   = 64 << 10
	captchaTimeout = 5 * time.Second
)

var (
	//go:embed optout.html
	optOutHTML     string
	optOutTemplate = template.Must(template.New("optout").Parse(optOutHTML))

	errWrongAnswer = errors.New("the captcha was not solved")
)

// optOut serves /optout, which records a user's choice. Proof that the user made
// it is a solved captcha or, for a host that has none, a post from our own page.
// A call with neither is sent to that page.
func (d *Deps) optOut(w http.ResponseWriter, r *http.Request) {
	r.Body = http.MaxBytesReader(w, r.Body, maxFormBytes)
	page := strings.TrimSuffix(d.Config.ExternalURL, "/") + optOutPagePath
	var err error
	switch answer := r.FormValue("g-recaptcha-response"); {
	case answer != "":
		err = d.checkCaptcha(r.Context(), answer)
	case d.captchaSiteKey() == "" && r.Method == http.MethodPost && r.PostFormValue("confirm") != "":
		err = http.NewCrossOriginProtection().Check(r)
	default:
		http.Redirect(w, r, page, http.StatusMovedPermanently)
		return
	}
	if err != nil {
		http.Error(w, "Your choice was not recorded: "+err.Error(), http.StatusUnauthorized)
		return
	}

	optOut, next := r.FormValue("optout") != "", d.Config.HostCookie.OptInURL
	if optOut {
		next = d.Config.HostCookie.OptOutURL
	}
	cookie := d.Syncers.ReadCookie(r.Header)
	http.SetCookie(w, d.Syncers.WithOptOut(&cookie, optOut))
	http.Redirect(w, r, cmp.Or(next, page), http.StatusMovedPermanently)
}

// optOutPage serves the form that posts to /optout.
func (d *Deps) optOutPage(w http.ResponseWriter, r *http.Request) {
	cookie := d.Syncers.ReadCookie(r.Header)
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "frame-ancestors 'self'")
	// An error in sending means that the client has gone.
	_ = optOutTemplate.Execute(w, struct {
		OptedOut bool
		SiteKey  string
	}{cookie.OptedOut(), d.captchaSiteKey()})
}

// captchaSiteKey is empty unless the page can both show a captcha and have it checked.
func (d *Deps) captchaSiteKey() string {
	if d.Config.RecaptchaSecret == "" {
		return ""
	}
	return d.Config.RecaptchaSiteKey
}

func (d *Deps) checkCaptcha(ctx context.Context, answer string) error {
	if d.Config.RecaptchaSecret == "" {
		return errors.New("this server has no recaptcha_secret to check a captcha with")
	}
	err := d.askRecaptcha(ctx, answer)
	if err != nil && !errors.Is(err, errWrongAnswer) {
		glog.Warningf("optout: checking a captcha: %v", err)
		return errors.New("the captcha could not be checked; please try again")
	}
	return err
}

func (d *Deps) askRecaptcha(ctx context.Context, answer string) error {
	ctx, cancel := context.WithTimeout(ctx, captchaTimeout)
	defer cancel()
	form := url.Values{"secret": {d.Config.RecaptchaSecret}, "response": {answer}}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, d.Config.RecaptchaURL, strings.NewReader(form.Encode()))
	if err != nil {
		return outbound.ErrBadRequest // err quotes the URL
	}
	req.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	body, err := outbound.Send(d.Client, req, maxFormBytes)
	if err != nil {
		return err
	}
	var result struct {
		Success bool `json:"success"`
	}
	if json.Unmarshal(body, &result) != nil {
		return errors.New("the answer is not the JSON of a check")
	}
	if !result.Success {
		return errWrongAnswer
	}
	return nil
}
