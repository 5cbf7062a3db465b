package endpoints

import "net/http"

// getUIDs serves GET /getuids: the browser's unexpired ids, by cookie key.
func (d *Deps) getUIDs(w http.ResponseWriter, r *http.Request) {
	cookie := d.Syncers.ReadCookie(r.Header)
	d.sendJSON(w, r, struct {
		BuyerUIDs map[string]string `json:"buyeruids,omitempty"`
	}{cookie.UIDs()})
}
