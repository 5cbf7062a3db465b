package currency

import (
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/bidgate/bidgate/internal/config"
)

const goodFile = `{"conversions":{"USD":{"EUR":0.5,"GBP":0.25}}}`

// A site answers in memory, so that tests can run on synctest's clock.
type site struct {
	body    atomic.Value // a string; "" is a 500, and "panic" panics
	fetches atomic.Int32
}

func (s *site) RoundTrip(*http.Request) (*http.Response, error) {
	s.fetches.Add(1)
	body, status := s.body.Load().(string), http.StatusOK
	switch body {
	case "panic":
		panic("a bug")
	case "":
		body, status = `{"conversions":{"USD":{"EUR":7}}}`, http.StatusInternalServerError
	}
	return &http.Response{StatusCode: status, Body: io.NopCloser(strings.NewReader(body))}, nil
}

func start(t *testing.T, body string, cfg config.CurrencyConverter) (*Source, *site) {
	at := new(site)
	at.body.Store(body)
	cfg.FetchURL = "http://127.0.0.1/rates.json?key=secret"
	s := Start(cfg, &http.Client{Transport: at})
	t.Cleanup(s.Close)
	return s, at
}

// wantEuro takes 0 for no rate.
func wantEuro(t *testing.T, s *Source, want float64) {
	t.Helper()
	synctest.Wait()
	if got, err := s.Rates().Rate("USD", "EUR"); got != want || (err != nil) != (want == 0) {
		t.Fatalf("a dollar is %v euros (%v), want %v", got, err, want)
	}
}

func TestABadFetchKeepsTheLastGoodRates(t *testing.T) {
	for name, bad := range map[string]string{
		"status 500": "",
		"a panic":    "panic",
		"not JSON":   "<html>",
		"no rates":   `{"conversions":{"USD":{}}}`,
		"zero rate":  `{"conversions":{"USD":{"EUR":7,"GBP":0}}}`,
		"too large":  `{"conversions":{"USD":{"EUR":7}}}` + strings.Repeat(" ", maxFileBytes),
	} {
		t.Run(name, func(t *testing.T) {
			synctest.Test(t, func(t *testing.T) {
				s, at := start(t, goodFile, config.CurrencyConverter{FetchIntervalSeconds: 60})
				at.body.Store(bad)
				time.Sleep(61 * time.Second)
				wantEuro(t, s, 0.5)
				if n := at.fetches.Load(); n != 2 {
					t.Fatalf("%d fetches, want 2", n)
				}
			})
		})
	}
}

func TestStaleRatesAreNotUsedUntilAFetchWorks(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, at := start(t, goodFile, config.CurrencyConverter{FetchIntervalSeconds: 60, StaleRatesSeconds: 300})
		at.body.Store("")
		time.Sleep(299 * time.Second)
		wantEuro(t, s, 0.5)
		time.Sleep(2 * time.Second)
		wantEuro(t, s, 0)
		at.body.Store(`{"conversions":{"USD":{"EUR":0.6}}}`)
		time.Sleep(time.Minute)
		wantEuro(t, s, 0.6)
	})
}

func TestAFailedFirstFetchIsRetriedSoon(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s, at := start(t, "", config.CurrencyConverter{})
		wantEuro(t, s, 0)
		at.body.Store(goodFile)
		time.Sleep(firstRetry)
		wantEuro(t, s, 0.5)
		time.Sleep(48 * time.Hour)
		if n := at.fetches.Load(); n != 2 {
			t.Fatalf("%d fetches without an interval, want 2", n)
		}
	})
}

func TestRatesPageShowsRatesAndNoKey(t *testing.T) {
	s, _ := start(t, goodFile, config.CurrencyConverter{FetchIntervalSeconds: 60})
	page := httptest.NewRecorder()
	s.ServeHTTP(page, nil)
	var got struct {
		Active             bool
		Source             string
		FetchingIntervalNs time.Duration
		Rates              conversions
	}
	if err := json.Unmarshal(page.Body.Bytes(), &got); err != nil {
		t.Fatal(err)
	}
	if !got.Active || got.Source != "http://127.0.0.1/rates.json" || got.FetchingIntervalNs != time.Minute || got.Rates["USD"]["GBP"] != 0.25 {
		t.Fatalf("got %s", page.Body)
	}
}
