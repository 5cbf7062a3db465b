package amp

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// applySizes gives the banner the sizes of the slot on the page. If the page
// gives only a width or only a height, that goes into each stored size.
func (p *Params) applySizes(imp *document) {
	if imp.get("banner") == nil {
		return
	}
	w, h := pixels(p.query.Get("w")), pixels(p.query.Get("h"))
	formats := multiSize(p.query.Get("ms"))
	if slot := (openrtb2.Format{W: cmp.Or(pixels(p.query.Get("ow")), w), H: cmp.Or(pixels(p.query.Get("oh")), h)}); slot.W > 0 && slot.H > 0 {
		formats = append([]openrtb2.Format{slot}, formats...)
	}
	if len(formats) == 0 {
		// Unreadable stored sizes stay as they are, for the auction to name.
		if w == 0 && h == 0 || jsonx.Unmarshal(imp.get("banner", "format"), &formats) != nil {
			return
		}
		for i, f := range formats {
			formats[i].W, formats[i].H = cmp.Or(w, f.W), cmp.Or(h, f.H)
		}
	}
	if encoded, err := jsonx.Marshal(&formats); err == nil {
		imp.set(encoded, "banner", "format")
	}
}

// multiSize reads a list such as "970x90, 728x90". It skips what is not a size,
// such as the "fluid" that AMP allows there.
func multiSize(list string) []openrtb2.Format {
	var formats []openrtb2.Format
	for size := range strings.SplitSeq(list, ",") {
		w, h, _ := strings.Cut(size, "x")
		if f := (openrtb2.Format{W: pixels(w), H: pixels(h)}); f.W > 0 && f.H > 0 {
			formats = append(formats, f)
		}
	}
	return formats
}

// pixels returns a length, or 0 if text is not one.
func pixels(text string) int64 {
	n, err := strconv.ParseInt(strings.TrimSpace(text), 10, 32)
	if err != nil {
		return 0
	}
	return max(n, 0)
}
