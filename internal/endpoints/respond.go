package endpoints

import (
	"net/http"
	"strconv"
	"strings"
	"sync"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/outbound"
)

// smallestGzip is the size below which a response fits one packet as it is.
const smallestGzip = 1400

var jsonType = []string{"application/json"}

// pixel is a transparent PNG of one by one.
const pixel = "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01\x00\x00\x00\x01\x08\x06\x00\x00\x00\x1f\x15\xc4\x89" +
	"\x00\x00\x00\x0bIDATx\xdac`\x00\x02\x00\x00\x05\x00\x01\xe9\xfa\xdc\xd8\x00\x00\x00\x00IEND\xaeB`\x82"

func sendPixel(w http.ResponseWriter) {
	w.Header().Set("Content-Type", "image/png")
	_, _ = w.Write([]byte(pixel)) // it fails only if the client has gone
}

// sendJSON answers 200 with value.
func (d *Deps) sendJSON(w http.ResponseWriter, r *http.Request, value any) {
	body, err := jsonx.Marshal(value)
	if err != nil {
		http.Error(w, "The response cannot be encoded", http.StatusInternalServerError)
		return
	}
	w.Header().Set("X-Content-Type-Options", "nosniff")
	d.sendEncoded(w, r, body)
}

// sendEncoded answers 200 with JSON, gzipped if the host allows it and the client takes it.
func (d *Deps) sendEncoded(w http.ResponseWriter, r *http.Request, body []byte) {
	h := w.Header()
	h["Content-Type"] = jsonType
	if d.Config.Compression.Response.EnableGzip {
		h.Add("Vary", "Accept-Encoding")
		if len(body) >= smallestGzip && acceptsGzip(r.Header.Get("Accept-Encoding")) {
			zipped := borrowBuffer()
			defer returnBuffer(zipped)
			*zipped = outbound.AppendGzip(*zipped, body)
			body = *zipped
			h.Set("Content-Encoding", "gzip")
		}
	}
	h["Content-Length"] = []string{strconv.Itoa(len(body))}
	_, _ = w.Write(body) // it fails only if the client has gone
}

func acceptsGzip(accepted string) bool {
	for item := range strings.SplitSeq(accepted, ",") {
		name, weight, weighted := strings.Cut(item, ";")
		if strings.EqualFold(strings.TrimSpace(name), "gzip") {
			q, err := strconv.ParseFloat(strings.TrimPrefix(strings.TrimSpace(weight), "q="), 64)
			return !weighted || err != nil || q > 0
		}
	}
	return false
}

// buffers holds the memory that responses are encoded in. Each is borrowed empty.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

func borrowBuffer() *[]byte { return buffers.Get().(*[]byte) }

func returnBuffer(buffer *[]byte) {
	const largest = 1 << 20 // so that one huge response does not pin its memory
	if cap(*buffer) <= largest {
		*buffer = (*buffer)[:0]
		buffers.Put(buffer)
	}
}
