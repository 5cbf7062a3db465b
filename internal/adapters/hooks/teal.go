package hooks

import (
	"errors"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() { register("teal", adapters.Hook{Imp: tealImp}) }

// tealImp makes the first usable imp's account the publisher, and leaves out the imps of other accounts.
func tealImp(r *adapters.Request, imp *openrtb2.Imp) error {
	account, placement := r.Param(imp, "account"), r.Param(imp, "placement")
	switch {
	case strings.TrimSpace(account) == "":
		return errors.New("the param account is blank")
	case placement != "" && strings.TrimSpace(placement) == "":
		return errors.New("the param placement is blank")
	case r.State == nil:
		r.State, r.OwnPublisher().ID = account, account
	case r.State != account:
		return errors.New("the param account differs from an earlier imp's")
	}
	return nil
}
