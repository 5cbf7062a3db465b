package vast

import (
	"encoding/xml"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/testrig/property"
)

func TestAddImpression(t *testing.T) {
	const ours = "<Impression><![CDATA[u]]></Impression>"
	for doc, want := range map[string]string{ // @ stands for ours
		`<Ad><Impression id="1">a</Impression><Impression>b</Impression></Ad>`: `<Ad><Impression id="1">a</Impression>@<Impression>b</Impression></Ad>`,
		`<Ad><Impression></Impression></Ad>`:                                   `<Ad>@</Ad>`,
		`<Ad><Impression/></Ad>`:                                               `<Ad>@</Ad>`,
		`<![CDATA[</Impression>]]><!-- </Impression> --><Impression/>`:         `<![CDATA[</Impression>]]><!-- </Impression> -->@`,
		`<![CDATA[</Impression>`:                                               `<![CDATA[</Impression>`,
		`<VAST/><`:                                                             `<VAST/><`,
		``:                                                                     ``,
	} {
		want = strings.ReplaceAll(want, "@", ours)
		if got, added := AddImpression(doc, "u"); got != want || added != (doc != want) {
			t.Errorf("%s: got %s, %t", doc, got, added)
		}
	}
}

func TestURLsStayText(t *testing.T) {
	text := rapid.StringMatching(`(\]\]>|<Ad>|</Impression>|[\]>&a"])+`)
	property.Check(t, func(t *rapid.T) {
		nurl, tracker := text.Draw(t, "nurl"), text.Draw(t, "tracker")
		doc, _ := AddImpression(Of(&ortb.Bid{NURL: nurl}).String(), tracker)
		var got struct {
			URI        string `xml:"Ad>Wrapper>VASTAdTagURI"`
			Impression string `xml:"Ad>Wrapper>Impression"`
		}
		if err := xml.Unmarshal([]byte(doc), &got); err != nil || got.URI != nurl || got.Impression != tracker {
			t.Fatalf("%s reads as %+v, %v", doc, got, err)
		}
	})
}
