package bidders

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/bidgate/bidgate/internal/config"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/tools/dryrun"
	"github.com/bidgate/bidgate/internal/tools/explain"
)

// Try explains an auction in which a bidder takes part. Given params, every imp
// goes to that bidder alone, with them. So it does, with the example params of
// the bidder's file, if the request does not name the bidder.
func Try(ctx context.Context, state *dryrun.State, code string, params json.RawMessage, in explain.Input) (*explain.Report, error) {
	b := state.Bidders.Lookup(code)
	if why, unavailable := state.Bidders.Unavailable(code); unavailable {
		return nil, errors.New(why)
	} else if b == nil {
		return nil, fmt.Errorf("there is no bidder %q%s", code, state.NearestBidder(code))
	}
	body, err := config.DecodeText(in.Text)
	var doc struct {
		Imp []json.RawMessage `json:"imp"`
	}
	if err != nil || jsonx.Unmarshal(body, &doc) != nil || len(doc.Imp) == 0 {
		report, err := explain.Explain(ctx, state, in) // it says what is wrong, or finds the imps in a store
		if err == nil && params != nil {
			return nil, errors.New("the request has no imp of its own to take the params")
		}
		return report, err
	}
	examples := params == nil
	if examples {
		report, err := explain.Explain(ctx, state, in)
		if err == nil && report.Bidder(code) != nil || slices.ContainsFunc(doc.Imp, names(code)) {
			return report, err
		}
		params = b.ExampleParams()
	}
	for i, imp := range doc.Imp {
		imp = jsonx.Delete(imp, "ext", code) // the older place for params, from which they would reach the bidder too
		doc.Imp[i] = jsonx.Set(imp, jsonx.Object{{Key: b.Code, Value: params}}.Bytes(), "ext", "prebid", "bidder")
	}
	imps, err := jsonx.Marshal(&doc.Imp)
	if err != nil {
		return nil, err
	}
	in.Text = jsonx.Set(body, imps, "imp")
	report, err := explain.Explain(ctx, state, in)
	if err == nil && examples {
		report.Warnings = append(report.Warnings, explain.Warning{
			Source: b.Code, Message: "the request does not name this bidder, so its example params were used: " + string(params),
		})
	}
	return report, err
}

func names(code string) func(imp json.RawMessage) bool {
	return func(imp json.RawMessage) bool {
		return jsonx.Get(imp, "ext", "prebid", "bidder", code) != nil || jsonx.Get(imp, "ext", code) != nil
	}
}
