package adapters

import (
	"errors"
	"fmt"
	"math/bits"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/ortb"
)

func mediaOf(imp *openrtb2.Imp) (set mediaSet) {
	for i, t := range ortb.MediaTypes {
		if t.In(imp) {
			set |= 1 << i
		}
	}
	return set
}

func (s mediaSet) count() int { return bits.OnesCount8(uint8(s)) }

// keepSupported takes out the media types that the bidder does not take, and imps left with none.
func (r *Request) keepSupported(preferred ortb.MediaType) {
	supported, inventory := r.Bidder.site, "site"
	if r.App != nil {
		supported, inventory = r.Bidder.app, "app"
	} else if r.DOOH != nil {
		supported, inventory = r.Bidder.dooh, "dooh"
	}
	if supported == 0 {
		r.Warnf("this bidder does not support %s requests", inventory)
		r.Imp = nil
		return
	}
	r.eachImp(func(r *Request) error {
		imp := r.at.imp
		offered := mediaOf(imp)
		if offered&supported == 0 {
			return errors.New("this bidder supports none of its media types")
		}
		for i, t := range ortb.MediaTypes {
			if offered&^supported&(1<<i) != 0 {
				t.RemoveFrom(imp)
				r.Warnf("imp %q: this bidder does not support %s", imp.ID, t)
			}
		}
		if r.Bidder.Multiformat || (offered&supported).count() == 1 {
			return nil
		}
		return r.keepPreferred(imp, preferred)
	})
}

func (r *Request) keepPreferred(imp *openrtb2.Imp, preferred ortb.MediaType) error {
	if preferred == "" {
		return errors.New("this bidder takes one media type an imp, and none is set as preferred")
	}
	if !preferred.In(imp) {
		return fmt.Errorf("this bidder takes one media type an imp, and the imp lacks the preferred one, %q", preferred)
	}
	keepOnly(imp, preferred)
	r.Warnf("imp %q: this bidder takes one media type an imp, so it gets only %s", imp.ID, preferred)
	return nil
}
