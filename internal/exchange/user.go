package exchange

import (
	"fmt"
	"slices"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/ortb"
)

// userFor returns the user with the seat's own buyeruid. If that changes
// nothing, it is the same user.
func (a *auction) userFor(s *seat, user *openrtb2.User) *openrtb2.User {
	if user != nil && user.BuyerUID != "" {
		return user
	}
	id := a.buyerUID(s)
	if id == "" {
		return user
	}
	var own openrtb2.User
	if user != nil {
		own = *user
	}
	own.BuyerUID = id
	return &own
}

// withPermittedEIDs returns the user with only the EIDs that the publisher
// permits the seat. If that changes nothing, it is the same user.
func (a *auction) withPermittedEIDs(s *seat, user *openrtb2.User) *openrtb2.User {
	data := a.Request.Prebid.Data
	if data == nil || user == nil {
		return user
	}
	withheld := func(eid openrtb2.EID) bool { return !permits(data.EIDPermissions, eid.Source, s.who.Name) }
	if !slices.ContainsFunc(user.EIDs, withheld) {
		return user
	}
	own := *user
	own.EIDs = slices.DeleteFunc(slices.Clone(own.EIDs), withheld)
	return &own
}

// buyerUID is the id that the request gives for a seat, else the one in the cookie.
func (a *auction) buyerUID(s *seat) string {
	if a.Request.BuyerUIDs != nil {
		if id, given := a.Request.BuyerUIDs[strings.ToLower(s.who.Name)]; given {
			return id
		}
	}
	return a.Cookie.UID(s.bidder.cookieKey)
}

// permits reports whether a source's ids may go to a bidder. A source that no
// permission names goes to all.
func permits(permissions []ortb.EIDPermission, source, code string) bool {
	names := func(listed string) bool { return listed == "*" || strings.EqualFold(listed, code) }
	for _, p := range permissions {
		if strings.EqualFold(p.Source, source) && !slices.ContainsFunc(p.Bidders, names) {
			return false
		}
	}
	return true
}

// checkEIDPermissions refuses permissions that are unclear. One that names an
// unknown bidder is clear, and still holds for the others.
func checkEIDPermissions(data *ortb.Data, limit int) error {
	const field = "request.ext.prebid.data.eidpermissions"
	if data == nil {
		return nil
	}
	if len(data.EIDPermissions) > limit {
		return ortb.OverLimit(field, "limits.max_eids", limit)
	}
	for i, p := range data.EIDPermissions {
		switch {
		case p.Source == "":
			return fmt.Errorf("%s[%d].source is required", field, i)
		case slices.ContainsFunc(data.EIDPermissions[:i], func(q ortb.EIDPermission) bool { return q.Source == p.Source }):
			return fmt.Errorf("%s[%d].source repeats an earlier entry's", field, i)
		case len(p.Bidders) == 0:
			return fmt.Errorf("%s[%d].bidders must name at least one bidder", field, i)
		case len(p.Bidders) > 1 && slices.Contains(p.Bidders, "*"):
			return fmt.Errorf(`%s[%d].bidders has "*" beside other names`, field, i)
		}
	}
	return nil
}
