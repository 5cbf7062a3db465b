// Package vast makes and edits the XML of video creatives.
package vast

import (
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// Of returns a video bid's VAST: its markup, else a wrapper around its nurl,
// else nothing.
func Of(bid *ortb.Bid) jsonx.Text {
	if bid.AdM != "" || bid.NURL == "" {
		return bid.AdM
	}
	return jsonx.TextOf(`<VAST version="3.0"><Ad><Wrapper><AdSystem>prebid.org wrapper</AdSystem><VASTAdTagURI>` +
		cdata(bid.NURL) + `</VASTAdTagURI><Impression></Impression><Creatives></Creatives></Wrapper></Ad></VAST>`)
}

// AddImpression adds an impression tracker to doc, in its first Impression
// element if that is empty and after it otherwise. It reports false, and changes
// nothing, if doc has no such element.
func AddImpression(doc, url string) (string, bool) {
	const open, end, empty = "<Impression>", "</Impression>", "<Impression/>"
	for at := 0; at < len(doc); {
		rest := doc[at:]
		switch {
		case strings.HasPrefix(rest, open+end):
			return doc[:at] + open + cdata(url) + rest[len(open):], true
		case strings.HasPrefix(rest, empty):
			return doc[:at] + open + cdata(url) + end + rest[len(empty):], true
		case strings.HasPrefix(rest, end):
			return doc[:at] + end + open + cdata(url) + rest, true
		case strings.HasPrefix(rest, "<![CDATA["):
			at += skipTo(rest, "]]>")
		case strings.HasPrefix(rest, "<!--"):
			at += skipTo(rest, "-->")
		default:
			at += skipTo(rest, "<")
		}
	}
	return doc, false
}

// skipTo returns the place of the next mark after the first byte, or the end.
func skipTo(text, mark string) int {
	if i := strings.Index(text[1:], mark); i >= 0 {
		return i + 1
	}
	return len(text)
}

// cdata wraps text so that it stays text, whatever it holds.
func cdata(text string) string {
	return "<![CDATA[" + strings.ReplaceAll(text, "]]>", "]]]]><![CDATA[>") + "]]>"
}
