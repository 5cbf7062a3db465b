// Package segments is a real-time data module. It asks an HTTP service which
// audience segments a request belongs to, and adds them to user.data.
package segments

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/outbound"
)

// maxAnswerBytes bounds the service's answer, which is repeated to every bidder.
const maxAnswerBytes = 64 << 10

// Definition describes the module to the registry.
func Definition() modules.Definition {
	return modules.Definition{Code: "bidgate.segments", Tags: []string{"rtd"}, AddsUserData: true, New: build}
}

// A service is where segments come from. The host names one, and an account may name its own.
type service struct {
	Endpoint      string `json:"endpoint"`
	Authorization string `json:"authorization"`

	client *http.Client
}

func readService(settings json.RawMessage, client *http.Client) (*service, error) {
	s := &service{client: client}
	if err := modules.DecodeSettings(settings, s); err != nil || s.Endpoint == "" {
		return nil, err
	}
	if u, err := url.Parse(s.Endpoint); err != nil || u.Host == "" || (u.Scheme != "http" && u.Scheme != "https") {
		return nil, errors.New("endpoint must be an http or https URL")
	}
	return s, nil
}

type module struct {
	host    *service // or nil
	guarded *http.Client
}

func build(settings json.RawMessage, deps modules.Deps) (modules.Module, error) {
	host, err := readService(settings, deps.Client)
	return &module{host: host, guarded: deps.Guarded}, err
}

// Hooks uses the account's own service if it names one. That one is reached
// through the guarded client, and is never sent the host's authorization.
func (m *module) Hooks(settings json.RawMessage) (modules.Hooks, error) {
	s, err := readService(settings, m.guarded)
	if err != nil {
		return modules.Hooks{}, err
	}
	if s == nil {
		s = m.host
	}
	return modules.Hooks{RawAuctionRequest: s.enrich, ProcessedAuctionRequest: s.enrich}, nil
}

// A question is the body posted to the service: the parts of the scrubbed request that describe the visit.
type question struct {
	ID      string           `json:"id"`
	Account string           `json:"account"`
	Site    *openrtb2.Site   `json:"site,omitempty"`
	App     *openrtb2.App    `json:"app,omitempty"`
	DOOH    *openrtb2.DOOH   `json:"dooh,omitempty"`
	Device  *openrtb2.Device `json:"device,omitempty"`
	User    *openrtb2.User   `json:"user,omitempty"`
	Regs    *openrtb2.Regs   `json:"regs,omitempty"`
}

func (s *service) enrich(ctx context.Context, call *modules.Call, req *openrtb2.BidRequest) error {
	if s == nil {
		call.Warnf("neither the host nor the account sets an endpoint")
		return nil
	}
	data, err := s.ask(ctx, &question{req.ID, call.Account, req.Site, req.App, req.DOOH, req.Device, req.User, req.Regs})
	if err != nil {
		return fmt.Errorf("segment service: %w", err)
	}
	data = slices.DeleteFunc(data, func(d openrtb2.Data) bool { return len(d.Segment) == 0 })
	if len(data) == 0 {
		return nil
	}
	if req.User == nil {
		req.User = new(openrtb2.User)
	}
	req.User.Data = append(req.User.Data, data...)
	call.Tag(modules.Activity{Name: "add_segments", Status: "success", Results: []modules.Result{
		{Status: "success-modify", AppliedTo: modules.AppliedTo{Request: true}},
	}})
	return nil
}

func (s *service) ask(ctx context.Context, q *question) ([]openrtb2.Data, error) {
	body, err := jsonx.Marshal(q)
	if err != nil {
		return nil, err
	}
	req, err := http.NewRequestWithContext(ctx, http.MethodPost, s.Endpoint, bytes.NewReader(body))
	if err != nil {
		return nil, outbound.Redact(err)
	}
	req.Header.Set("Content-Type", "application/json")
	if s.Authorization != "" {
		req.Header.Set("Authorization", s.Authorization)
	}
	switch body, err = outbound.Send(s.client, req, maxAnswerBytes); {
	case errors.Is(err, outbound.StatusError(http.StatusNoContent)):
		return nil, nil
	case err != nil:
		return nil, err
	}
	var answer struct {
		Data []openrtb2.Data `json:"data"`
	}
	err = jsonx.Unmarshal(body, &answer)
	return answer.Data, err
}
