package modules

import (
	"context"
	"errors"
	"fmt"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/modules/internal/deep"
	"github.com/bidgate/bidgate/internal/ortb"
	"github.com/bidgate/bidgate/internal/privacy"
)

// RawAuctionRequest runs the stage before validation. Like the other request
// stages it sets fields of *req, and never writes through its pointers.
func (r *Runner) RawAuctionRequest(ctx context.Context, req *ortb.Request) *Rejection {
	if r.skips(rawAuctionRequest) {
		return nil
	}
	return r.editRequest(ctx, rawAuctionRequest, "", &req.BidRequest, &req.ImpPrebid)
}

// ProcessedAuctionRequest runs the stage before the request is split by bidder.
func (r *Runner) ProcessedAuctionRequest(ctx context.Context, req *ortb.Request) *Rejection {
	if r.skips(processedAuctionRequest) {
		return nil
	}
	return r.editRequest(ctx, processedAuctionRequest, "", &req.BidRequest, &req.ImpPrebid)
}

// BidderRequest runs the stage before one bidder's request is scrubbed and
// sent. After a rejection the bidder must not be called.
func (r *Runner) BidderRequest(ctx context.Context, bidder string, req *openrtb2.BidRequest) *Rejection {
	if r.skips(bidderRequest) {
		return nil
	}
	return r.editRequest(ctx, bidderRequest, bidder, req, new(make([]ortb.ImpPrebid, len(req.Imp))))
}

func (r *Runner) editRequest(ctx context.Context, s stage, bidder string, req *openrtb2.BidRequest, prebid *[]ortb.ImpPrebid) *Rejection {
	return r.runStage(ctx, s, bidder, func(h *hook) turn {
		base := *req // as the group found it; an earlier hook's commit changes only *req
		paramsHidden := s == bidderRequest && !r.judge.Decide(privacy.TransmitUFPD, h.who).Allowed
		if paramsHidden {
			hideParams(&base, bidder)
		}
		view := r.judge.Scrub(&base, h.who)
		own := privateCopy(view)
		return turn{
			run: func(ctx context.Context, call *Call) error { return h.funcs.requestHook(s)(ctx, call, own) },
			commit: func() (bool, error) {
				if deep.Equal(view.Request(), own) {
					return false, nil
				}
				err := checkReadOnly(view.Request(), own)
				if err == nil && paramsHidden {
					err = checkParamsUnset(own, bidder)
				}
				if err != nil {
					return false, err
				}
				edited := r.judge.Apply(view, own)
				if deep.Equal(&base, edited) {
					return false, nil
				}
				return true, mergeRequest(req, prebid, base, *edited, s == rawAuctionRequest)
			},
		}
	})
}

// privateCopy is the only way in which a request reaches a hook.
func privateCopy(view privacy.Scrubbed) *openrtb2.BidRequest {
	return deep.Clone(view.Request())
}

// mergeRequest applies to req what turned base into edited, and keeps prebid
// in step with req.Imp. On an error it changes neither.
func mergeRequest(req *openrtb2.BidRequest, prebid *[]ortb.ImpPrebid, base, edited openrtb2.BidRequest, mayAddImps bool) error {
	imps, err := mergeImps(impList{req.Imp, *prebid}, base.Imp, edited.Imp, mayAddImps)
	if err != nil {
		return err
	}
	base.Imp, edited.Imp = nil, nil
	merged, err := deep.Merge(*req, base, edited)
	if err != nil {
		return err
	}
	merged.Imp = imps.imps
	*req, *prebid = merged, imps.prebid
	return nil
}

// An impList is imps and, by the same index, their ext.prebid.
type impList struct {
	imps   []openrtb2.Imp
	prebid []ortb.ImpPrebid
}

func (l *impList) add(imp openrtb2.Imp, prebid ortb.ImpPrebid) {
	l.imps, l.prebid = append(l.imps, imp), append(l.prebid, prebid)
}

// mergeImps matches imps by id. Those that stay keep their order, and new ones follow.
func mergeImps(current impList, base, edited []openrtb2.Imp, mayAdd bool) (impList, error) {
	if deep.Equal(base, edited) {
		return current, nil
	}
	before, after := indexImps(base), indexImps(edited)
	var out impList
	for i, key := range impKeys(current.imps) {
		imp := current.imps[i]
		if old := before[key]; old != nil {
			now := after[key]
			if now == nil {
				continue
			}
			if !sameMember(old.Ext, now.Ext, "prebid") {
				return out, errors.New("imp.ext.prebid is read-only")
			}
			var err error
			if imp, err = deep.Merge(imp, *old, *now); err != nil {
				return out, err
			}
		}
		out.add(imp, current.prebid[i])
	}
	for i, key := range impKeys(edited) {
		if before[key] != nil {
			continue
		}
		if !mayAdd {
			return out, fmt.Errorf("an imp can be added only at stage %s, where it is still validated", rawAuctionRequest)
		}
		if err := out.addNew(edited[i]); err != nil {
			return out, err
		}
	}
	if len(out.imps) == 0 {
		return out, errors.New("no imp is left; reject the request instead")
	}
	return out, nil
}

// addNew adds an imp that a hook made, lifting out the ext.prebid that names its bidders.
func (l *impList) addNew(made openrtb2.Imp) error {
	imp, err := deep.Merge(openrtb2.Imp{}, openrtb2.Imp{}, made)
	if err != nil {
		return err
	}
	var prebid ortb.ImpPrebid
	if raw := jsonx.Get(imp.Ext, "prebid"); raw != nil {
		if err := jsonx.Unmarshal(raw, &prebid); err != nil {
			return fmt.Errorf("imp.ext.prebid: %w", err)
		}
	}
	imp.Ext = jsonx.Delete(imp.Ext, "prebid")
	l.add(imp, prebid)
	return nil
}

// An impKey tells imps apart even before validation has refused a repeated id.
type impKey struct {
	id     string
	repeat int
}

func impKeys(imps []openrtb2.Imp) []impKey {
	keys, seen := make([]impKey, len(imps)), map[string]int{}
	for i := range imps {
		keys[i] = impKey{imps[i].ID, seen[imps[i].ID]}
		seen[imps[i].ID]++
	}
	return keys
}

func indexImps(imps []openrtb2.Imp) map[impKey]*openrtb2.Imp {
	index := make(map[impKey]*openrtb2.Imp, len(imps))
	for i, key := range impKeys(imps) {
		index[key] = &imps[i]
	}
	return index
}
