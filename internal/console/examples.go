package console

import (
	_ "embed"
	"net/http"
	"net/url"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/privacy/tcf"
	"github.com/bidgate/bidgate/internal/stored"
)

//go:embed examples.yaml
var examplesYAML string

// An example fills the editors.
type example struct {
	Title   string `json:"title"`
	Note    string `json:"note"`
	Request string `json:"request"`
	Headers string `json:"headers"`
	// Policy stands in for the account named Account, which need not be deployed.
	// It is empty in an example that is made from the server's own data.
	Policy  string `json:"policy"`
	Account string `json:"account"`
}

// exampleConsent is $CONSENT in the examples. It allows storage, basic and
// personalised ads and measurement to appnexus, openx and pubmatic, and precise
// location to nobody.
var exampleConsent = tcf.Signals{
	Created:           time.Date(2026, time.June, 1, 0, 0, 0, 0, time.UTC),
	VendorListVersion: 150,
	PurposeConsents:   []int{1, 2, 3, 4, 7},
	VendorConsents:    []int{32, 69, 76},
	DisclosedVendors:  []int{13, 28, 32, 69, 76},
}

func (c *console) serveExamples(w http.ResponseWriter, _ *http.Request) {
	var examples []example
	text := strings.ReplaceAll(examplesYAML, "$CONSENT", tcf.MustEncode(exampleConsent))
	if err := yaml.Unmarshal([]byte(text), &examples); err != nil {
		http.Error(w, "The examples could not be read: "+err.Error(), http.StatusInternalServerError)
		return
	}
	// An AMP URL only names a stored request, so it takes one of the server's own.
	for tag := range c.Stores.Files(stored.AMPRequest) {
		examples = append(examples, example{
			Title:   "AMP: a reader who opted out of sale",
			Note:    "It uses one of this server's stored requests, under the deployed account.",
			Request: "/openrtb2/amp?tag_id=" + url.QueryEscape(tag) + "&gdpr_applies=false&consent_type=3&consent_string=1YYN",
		})
		break
	}
	respond(w, examples)
}
