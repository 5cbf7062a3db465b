package endpoints

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/config"
)

func TestPanicIsA500(t *testing.T) {
	// Without Syncers, /getuids panics on the first cookie.
	handler := New(&Deps{Config: config.Default(), Cache: new(cache.Cache)})
	req := httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/getuids", nil)
	req.Header.Set("Cookie", "a=b")
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, req)
	if w.Code != http.StatusInternalServerError || w.Body.String() != "Internal error\n" {
		t.Errorf("got %d %q", w.Code, w.Body)
	}
}
