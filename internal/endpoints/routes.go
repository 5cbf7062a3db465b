// Package endpoints is HTTP in and out, a file a route. It decides nothing.
package endpoints

import (
	"errors"
	"net/http"
	"runtime/debug"

	"github.com/golang/glog"
	"github.com/julienschmidt/httprouter"
	"github.com/rs/cors"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/analytics"
	"github.com/bidgate/bidgate/internal/cache"
	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/exchange"
	"github.com/bidgate/bidgate/internal/intake"
	"github.com/bidgate/bidgate/internal/metrics"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/usersync"
	"github.com/bidgate/bidgate/internal/version"
)

// maxQueryBytes is far above what browsers send, consent strings included.
const maxQueryBytes = 64 << 10

var panics = metrics.NewCounter("handler_panics_total",
	"Requests that ended in a panic, which is a bug; the log has the stack.").WithLabelValues()

// Deps holds what the routes of one configuration use. It is read-only.
type Deps struct {
	Config    *config.Host
	Intake    *intake.Intake
	Exchange  *exchange.Exchange
	Bidders   *adapters.Catalog
	Accounts  *account.Registry
	Stored    *stored.Stores
	Syncers   *usersync.Syncers
	Cache     *cache.Cache
	Analytics *analytics.Hub // nil without an adapter
	Client    *http.Client   // for URLs in the host's config
}

// New returns the handler of the public port.
func New(d *Deps) http.Handler {
	router := httprouter.New()
	router.PanicHandler = recovered
	get := func(path string, h http.HandlerFunc) { router.Handler(http.MethodGet, path, h) }
	post := func(path string, h http.HandlerFunc) { router.Handler(http.MethodPost, path, h) }

	post("/openrtb2/auction", d.auction)
	get("/openrtb2/amp", d.amp)

	post("/cookie_sync", d.cookieSync)
	get("/setuid", d.setUID)
	get("/getuids", d.getUIDs)
	get("/optout", d.optOut)
	post("/optout", d.optOut)
	get(optOutPagePath, d.optOutPage)

	get("/event", d.event)
	if d.Config.VTrack.Enabled {
		post("/vtrack", d.vtrack)
	}
	if d.Cache.BuiltIn() {
		get("/cache", d.getCache)
		post("/cache", d.postCache)
	}

	get("/info/bidders", d.infoBidders)
	get("/info/bidders/:bidder", d.infoBidder)
	get("/bidders/params", d.bidderParams)
	get("/status", d.status)
	get("/version", version.Handler().ServeHTTP)

	return noCache(anyOrigin(limitQuery(router)))
}

// anyOrigin lets every page call with the user's cookies, as header bidding needs.
func anyOrigin(next http.Handler) http.Handler {
	return cors.New(cors.Options{
		AllowOriginFunc:  func(string) bool { return true },
		AllowCredentials: true,
		AllowedHeaders:   []string{"Origin", "X-Requested-With", "Content-Type", "Content-Encoding", "Accept"},
	}).Handler(next)
}

// noCache keeps one user's answer from being served to another.
func noCache(next http.Handler) http.Handler {
	// Responses share these slices, which have no room to be appended to.
	control, pragma, expires := []string{"no-cache, no-store, must-revalidate"}, []string{"no-cache"}, []string{"0"}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h := w.Header()
		h["Cache-Control"], h["Pragma"], h["Expires"] = control, pragma, expires
		next.ServeHTTP(w, r)
	})
}

func limitQuery(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if len(r.URL.RawQuery) > maxQueryBytes {
			http.Error(w, "Invalid request: the query is over 64 KiB", http.StatusRequestURITooLong)
			return
		}
		next.ServeHTTP(w, r)
	})
}

// recovered answers a request whose handler panicked. It logs the path but not
// the query, which may hold ids.
func recovered(w http.ResponseWriter, r *http.Request, cause any) {
	if err, _ := cause.(error); errors.Is(err, http.ErrAbortHandler) {
		panic(cause)
	}
	panics.Inc()
	glog.Errorf("panic in %s %q: %v\n%s", r.Method, r.URL.Path, cause, debug.Stack())
	http.Error(w, "Internal error", http.StatusInternalServerError)
}
