package demo

import (
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/prebid/openrtb/v20/openrtb2"
)

const (
	maxBody = 1 << 20
	// remembered is how many calls the bidders keep for reports.
	remembered = 1000
)

// A bidder is made up. Like a real one, it pays more for a reader that it knows.
type bidder struct {
	code string
	// In cents: for any reader, and on top for a known one and for a precise location.
	base, forID, forLocation int
	// Its creative.
	brand, slogan, colour string
}

// cast has the bidders of host/pbs.yaml.
var cast = []bidder{
	{"acme", 90, 170, 40, "Acme Kayaks", "Go where the road ends.", "#0b6e8a"},
	{"globex", 110, 95, 25, "Globex Coffee", "Roasted this morning.", "#8a4b21"},
	{"initech", 135, 45, 20, "Initech Rail", "The coast, by lunchtime.", "#4a3f9e"},
}

const creative = `<body style="margin:0;height:250px;display:grid;place-content:center;gap:10px;text-align:center;` +
	`font:16px Arial,sans-serif;color:#fff;background:linear-gradient(160deg,%s 35%%,#111827 130%%)">` +
	`<b style="font-size:30px">%s</b>%s</body>`

// uid is the id that the bidder gives every browser.
func (b bidder) uid() string { return b.code + "-42" }

func (b bidder) price(seen *Received) float64 {
	cents := b.base
	if seen.CookieID != "" || seen.UserID != "" {
		cents += b.forID
	}
	if seen.IP != "" && !strings.HasSuffix(seen.IP, ".0") {
		cents += b.forLocation
	}
	return float64(cents) / 100
}

// Received is the personal data that a bidder found in its request. A field that it lacked is empty.
type Received struct {
	CookieID   string `json:"cookieId"`   // user.buyeruid
	UserID     string `json:"userId"`     // user.id
	ExtendedID string `json:"extendedId"` // user.eids
	IP         string `json:"ip"`
	Location   string `json:"location"` // device.geo.lat and lon
}

func personalData(req *openrtb2.BidRequest) *Received {
	var seen Received
	if user := req.User; user != nil {
		var eids []string
		for _, eid := range user.EIDs {
			for _, uid := range eid.UIDs {
				eids = append(eids, uid.ID)
			}
		}
		seen.CookieID, seen.UserID, seen.ExtendedID = user.BuyerUID, user.ID, strings.Join(eids, ", ")
	}
	if device := req.Device; device != nil {
		seen.IP = device.IP
		if geo := device.Geo; geo != nil && geo.Lat != nil && geo.Lon != nil {
			seen.Location = fmt.Sprintf("%v, %v", *geo.Lat, *geo.Lon)
		}
	}
	return &seen
}

// bidders plays the whole cast over HTTP, and notes what each one is sent.
type bidders struct {
	serverURL string

	mu    sync.Mutex
	calls []call // oldest first
}

type call struct {
	auction, bidder string
	seen            *Received
}

func (bs *bidders) note(c call) {
	bs.mu.Lock()
	defer bs.mu.Unlock()
	bs.calls = append(bs.calls[max(len(bs.calls)+1-remembered, 0):], c)
}

// received returns nil if the bidder was not called in that auction.
func (bs *bidders) received(auction, bidder string) *Received {
	bs.mu.Lock()
	defer bs.mu.Unlock()
	for _, c := range slices.Backward(bs.calls) {
		if c.auction == auction && c.bidder == bidder {
			return c.seen
		}
	}
	return nil
}

// addressed returns the bidder that the path names, or answers 404.
func addressed(w http.ResponseWriter, r *http.Request) (bidder, bool) {
	i := slices.IndexFunc(cast, func(b bidder) bool { return b.code == r.PathValue("bidder") })
	if i < 0 {
		http.NotFound(w, r)
		return bidder{}, false
	}
	return cast[i], true
}

// bid answers an OpenRTB request with a bid on each banner.
func (bs *bidders) bid(w http.ResponseWriter, r *http.Request) {
	b, ok := addressed(w, r)
	var req openrtb2.BidRequest
	if !ok || !readJSON(w, r, &req) {
		return
	}
	seen := personalData(&req)
	bs.note(call{req.ID, b.code, seen})

	var bids []openrtb2.Bid
	for _, imp := range req.Imp {
		if imp.Banner != nil {
			bids = append(bids, openrtb2.Bid{
				ID: b.code + "-" + imp.ID, ImpID: imp.ID, Price: b.price(seen), MType: openrtb2.MarkupBanner,
				CrID: b.code + "-1", W: 300, H: 250, AdM: fmt.Sprintf(creative, b.colour, b.brand, b.slogan),
			})
		}
	}
	if bids == nil {
		w.WriteHeader(http.StatusNoContent)
		return
	}
	writeJSON(w, openrtb2.BidResponse{ID: req.ID, Cur: "USD", SeatBid: []openrtb2.SeatBid{{Bid: bids}}})
}

// sync sends the browser back to the server's /setuid with the bidder's id.
func (bs *bidders) sync(w http.ResponseWriter, r *http.Request) {
	b, ok := addressed(w, r)
	if !ok {
		return
	}
	setuid := bs.serverURL + "/setuid?"
	query, ok := strings.CutPrefix(r.URL.Query().Get("next"), setuid)
	if !ok {
		http.Error(w, "next must be the demo's /setuid", http.StatusBadRequest)
		return
	}
	http.Redirect(w, r, setuid+strings.ReplaceAll(query, "$UID", b.uid()), http.StatusFound) //nolint:gosec // the prefix fixes the host and the path
}

// readJSON decodes the request's body, or answers 400.
func readJSON(w http.ResponseWriter, r *http.Request, v any) bool {
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxBody)).Decode(v)
	if err != nil {
		http.Error(w, "unreadable body: "+err.Error(), http.StatusBadRequest)
	}
	return err == nil
}

func writeJSON(w http.ResponseWriter, v any) {
	w.Header().Set("Content-Type", "application/json")
	_ = json.NewEncoder(w).Encode(v) // it fails only if the caller has gone
}
