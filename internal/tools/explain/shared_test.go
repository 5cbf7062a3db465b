//go:build shared

package explain_test

import (
	"compress/gzip"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/privacy"
	"github.com/bidgate/bidgate/internal/server"
	"github.com/bidgate/bidgate/internal/testrig"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

type suite struct {
	Setup struct {
		Config  json.RawMessage
		Bidders []struct {
			Code  string
			GVLID int
		}
		Stored      map[string]json.RawMessage
		VendorLists []json.RawMessage
	}
	WarmUp []request
	Cases  []struct {
		Name    string
		Request request
	}
}

type request struct {
	Path    string
	Headers map[string]string
	Body    json.RawMessage
}

// traced asks the server to list its decisions.
func (r request) traced() testrig.Request {
	body := jsonx.Set(jsonx.Set(r.Body, []byte(`"verbose"`), "ext", "prebid", "trace"), []byte("true"), "ext", "prebid", "debug")
	return testrig.Request{Headers: r.Headers, Body: string(body)}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func (s *suite) setup(t *testing.T) testrig.Setup {
	setup := testrig.Setup{Files: map[string]string{}, Answers: map[string]testrig.Answer{}}
	config, err := jsonx.MergePatch([]byte(`{"gdpr":{"default_value":"1"}}`), s.Setup.Config)
	check(t, err)
	for _, b := range s.Setup.Bidders {
		setup.Bidders = append(setup.Bidders, b.Code)
		config = jsonx.Set(config, fmt.Append(nil, b.GVLID), "adapters", b.Code, "gvlVendorID")
	}
	setup.Config = string(config)
	for name, doc := range s.Setup.Stored {
		setup.Files[name+".json"] = string(doc)
	}
	latest := 0.0
	for i, list := range s.Setup.VendorLists {
		spec := jsonx.Get(list, "gvlSpecificationVersion")
		version, _ := jsonx.Float(jsonx.Get(list, "vendorListVersion"))
		setup.Files[fmt.Sprintf("lists/%d.json", i)] = string(list)
		setup.Answers[fmt.Sprintf("v%s/archives/vendor-list-v%v.json", spec, version)] = testrig.Answer{Body: string(list)}
		if string(spec) == "3" && version > latest {
			latest, setup.Answers["v3/vendor-list.json"] = version, testrig.Answer{Body: string(list)}
		}
	}
	return setup
}

func TestExplainAgreesWithTheServer(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(os.Getenv("BIDGATE_SHARED"), "cases/privacy/*.json.gz"))
	total := 0
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { total += runSuite(t, path) })
	}
	if total == 0 {
		t.Error("no auction case was found under $BIDGATE_SHARED")
	}
	t.Logf("%d auctions compared", total)
}

func runSuite(t *testing.T, path string) (compared int) {
	file, err := os.Open(path)
	check(t, err)
	defer func() { _ = file.Close() }()
	unzipped, err := gzip.NewReader(file)
	check(t, err)
	var s suite
	check(t, json.NewDecoder(unzipped).Decode(&s))

	setup := s.setup(t)
	rig := testrig.Start(t, setup)
	state, _, err := server.Load(rig.Options(), filepath.Join(rig.Dir, "lists"))
	check(t, err)
	defer state.Close()
	for _, r := range s.WarmUp {
		testrig.Eventually(t, "the vendor lists", func() bool { return !strings.Contains(rig.Do(r.traced()).Body, `"basic_fallback":true`) })
	}
	for _, c := range s.Cases {
		if c.Request.Path == "" || c.Request.Path == "/openrtb2/auction" {
			compared++
			t.Run(c.Name, func(t *testing.T) { compare(t, rig, setup.Bidders, state.DryRun(), c.Request.traced()) })
		}
	}
	return compared
}

var generatedID = regexp.MustCompile(`[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}`)

func compare(t *testing.T, rig *testrig.Rig, bidders []string, state *dryrun.State, r testrig.Request) {
	rig.Mock.Reset()
	response, header := rig.Do(r), http.Header{"User-Agent": {"Go-http-client/1.1"}}
	for name, value := range r.Headers {
		header.Set(name, value)
	}
	report, err := explain.Explain(t.Context(), state, explain.Input{Text: []byte(r.Body), Header: header})
	if (err != nil) != (response.Status != http.StatusOK) {
		t.Fatalf("the server answers %d, and explain says %v", response.Status, err)
	} else if err != nil {
		return
	}
	var decisions []privacy.Decision
	check(t, json.Unmarshal(jsonx.Get([]byte(response.Body), "ext", "debug", "trace", "privacy"), &decisions))
	if len(decisions) < len(report.Components) {
		t.Errorf("%d decisions for %d components", len(decisions), len(report.Components))
	}
	for _, d := range decisions {
		cell := report.Bidder(d.Component).Cell(d.Activity)
		if cell.Reason != d.Reason || cell.Why != d.Why || !slices.Equal(cell.Removed, d.Removed) ||
			cell.Access != dryrun.Partial && (cell.Access == dryrun.Allow) != d.Allowed {
			t.Errorf("the server decides %+v, and explain %+v", d, cell)
		}
	}
	var sent, shown []string
	for _, code := range bidders {
		for _, call := range rig.Mock.Calls(code) {
			sent = append(sent, rig.Mock.URL+call.URL+" "+generatedID.ReplaceAllString(call.Body, "ID"))
		}
	}
	for _, c := range report.Components {
		for _, call := range c.Calls {
			shown = append(shown, call.URL+" "+generatedID.ReplaceAllString(call.Body, "ID"))
		}
	}
	slices.Sort(sent)
	if slices.Sort(shown); !slices.Equal(sent, shown) {
		t.Errorf("the server sends\n%s\nand explain shows\n%s", sent, shown)
	}
}
