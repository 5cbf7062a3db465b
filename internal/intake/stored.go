package intake

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"

	"github.com/google/uuid"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

// uuidMacro in an id asks for a fresh one.
const uuidMacro = "{{UUID}}"

// resolve decodes a body over the stored request that it names and the host's
// default request, and each imp over its stored imp. A body that uses none of
// them is decoded once. The account is the one that the stored request names.
func (in *Intake) resolve(ctx context.Context, body []byte) (req *ortb.Request, account string, err error) {
	own, err := in.decoder.Decode(body)
	if err != nil {
		return nil, "", err
	}
	stored, storedBody, err := in.storedRequest(ctx, own.Prebid.StoredRequest)
	if err != nil {
		return nil, "", err
	}
	req = own
	layered := stored != nil || in.defaultRequest != nil
	if layered {
		if body, err = layOver(body, storedBody, in.defaultRequest); err != nil {
			return nil, "", err
		}
		if req, err = in.decoder.Decode(body); err != nil {
			return nil, "", err
		}
	}
	if slices.ContainsFunc(req.ImpPrebid, namesStoredImp) {
		if req, err = in.mergeStoredImps(ctx, req, body); err != nil {
			return nil, "", err
		}
	}
	if layered {
		keepSignals(req, stored)
		keepSignals(req, own)
		req.Conflicts = own.Conflicts
	}
	if stored == nil {
		return req, "", nil
	}
	if stored.ID == uuidMacro || in.host.GenerateRequestID && (own.App != nil || stored.App != nil) {
		req.ID = uuid.NewString()
	}
	return req, accountID(stored), nil
}

// storedRequest returns the stored request that ref names, and its JSON. Both are nil if it names none.
func (in *Intake) storedRequest(ctx context.Context, ref *ortb.StoredID) (*ortb.Request, json.RawMessage, error) {
	if ref == nil || ref.ID == "" {
		return nil, nil, nil
	}
	body, err := in.deps.Stored.Request(ctx, ref.ID)
	if err != nil {
		return nil, nil, err
	}
	req, err := in.decoder.Decode(body)
	if err != nil {
		return nil, nil, fmt.Errorf("stored request %q: %w", ref.ID, err)
	}
	return req, body, nil
}

// layOver merges body over each of the bases that is not nil, the nearest first.
func layOver(body []byte, bases ...json.RawMessage) (_ []byte, err error) {
	for _, base := range bases {
		if base == nil {
			continue
		}
		if body, err = jsonx.MergePatch(base, body); err != nil {
			return nil, err
		}
	}
	return body, nil
}

// keepSignals makes the privacy signals of a layer, which may be nil, beat those
// of the layers under it. The merge sees to that only if both use one place: a
// stored regs.us_privacy would hide the user's opt-out in regs.ext.us_privacy.
func keepSignals(merged, layer *ortb.Request) {
	if layer == nil {
		return
	}
	if regs, own := merged.Regs, layer.Regs; regs != nil && own != nil {
		if regs.GDPR != nil {
			regs.GDPR = cmp.Or(own.GDPR, regs.GDPR)
		}
		if regs.USPrivacy != "" {
			regs.USPrivacy = cmp.Or(own.USPrivacy, regs.USPrivacy)
		}
	}
	if user, own := merged.User, layer.User; user != nil && own != nil && user.Consent != "" {
		user.Consent = cmp.Or(own.Consent, user.Consent)
	}
}

func namesStoredImp(imp ortb.ImpPrebid) bool {
	return imp.StoredRequest != nil && imp.StoredRequest.ID != ""
}

// mergeStoredImps decodes body again, with each imp of req laid over its stored imp.
func (in *Intake) mergeStoredImps(ctx context.Context, req *ortb.Request, body []byte) (*ortb.Request, error) {
	var (
		places []int
		ids    []string
		raw    struct {
			Imp []json.RawMessage `json:"imp"`
		}
	)
	for i, imp := range req.ImpPrebid {
		if namesStoredImp(imp) {
			places, ids = append(places, i), append(ids, imp.StoredRequest.ID)
		}
	}
	stored, err := in.deps.Stored.Imps(ctx, ids)
	if err != nil {
		return nil, err
	}
	if err := jsonx.Unmarshal(body, &raw); err != nil {
		return nil, err
	}
	for n, i := range places {
		if raw.Imp[i], err = jsonx.MergePatch(stored[n], raw.Imp[i]); err != nil {
			return nil, fmt.Errorf("stored imp %q: %w", ids[n], err)
		}
	}
	imps, err := jsonx.Marshal(&raw.Imp)
	if err != nil {
		return nil, err
	}
	if req, err = in.decoder.Decode(jsonx.Set(body, imps, "imp")); err != nil {
		return nil, err
	}
	for n, i := range places {
		req.ImpPrebid[i].StoredImp = stored[n]
	}
	return req, nil
}
