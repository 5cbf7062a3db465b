package outbound

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
)

func TestGet(t *testing.T) {
	site := serve(t, func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case "/missing":
			w.WriteHeader(http.StatusNotFound)
		case "/cut-short":
			w.Header().Set("Content-Length", "100")
		}
		_, _ = io.WriteString(w, r.URL.Path)
	})
	closed := httptest.NewServer(nil)
	closed.Close()
	for _, c := range []struct {
		url, body string
		err       error
	}{
		{url: site.URL + "/ten-bytes", body: "/ten-bytes"},
		{url: site.URL + "/eleven-of-", err: ErrTooLarge},
		{url: site.URL + "/missing", err: StatusError(http.StatusNotFound)},
		{url: site.URL + "/cut-short", err: ErrBadResponse},
		{url: site.URL + "/%zz", err: ErrBadRequest},
		{url: closed.URL, err: ErrUnreachable},
	} {
		body, err := Get(t.Context(), site.Client(), c.url, 10)
		if string(body) != c.body || !errors.Is(err, c.err) || err != nil && strings.Contains(err.Error(), "127.0.0.1") {
			t.Errorf("%s: got %q and %v, want %q and %v", c.url, body, err, c.body, c.err)
		}
	}
}
