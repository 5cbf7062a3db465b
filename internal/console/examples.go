package console

import (
	"context"
	_ "embed"
	"net/http"
	"net/url"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"github.com/bidgate/bidgate/internal/privacy/tcf"
	"github.com/bidgate/bidgate/internal/stored"
	"github.com/bidgate/bidgate/internal/tools/explain"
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

func (c *console) serveExamples(w http.ResponseWriter, r *http.Request) {
	var examples []example
	text := strings.ReplaceAll(examplesYAML, "$CONSENT", tcf.MustEncode(exampleConsent))
	if err := yaml.Unmarshal([]byte(text), &examples); err != nil {
		http.Error(w, "The examples could not be read: "+err.Error(), http.StatusInternalServerError)
		return
	}
	if address := c.ampExample(r.Context()); address != "" {
		examples = append(examples, example{
			Title:   "AMP: an opt-out of sale",
			Note:    "It uses one of this server's stored requests, under the deployed account.",
			Request: address,
		})
	}
	respond(w, examples)
}

// maxAMPTries bounds the search on a server with many stored requests.
const maxAMPTries = 20

// ampExample returns a URL that the server would accept, or "". An AMP URL only
// names a stored request, so it has to be one of the server's own, and not all suit AMP.
func (c *console) ampExample(ctx context.Context) string {
	tries := 0
	for tag := range c.Stores.Files(stored.AMPRequest) {
		address := "/openrtb2/amp?tag_id=" + url.QueryEscape(tag) + "&gdpr_applies=false&consent_type=3&consent_string=1YYN"
		if _, err := explain.Explain(ctx, c.State, explain.Input{Text: []byte(address)}); err == nil {
			return address
		}
		if tries++; tries == maxAMPTries {
			break
		}
	}
	return ""
}
