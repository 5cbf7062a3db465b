package config

import "github.com/bidgate/bidgate/internal/typo"

// Account is one publisher's settings, merged over the host's
// account_defaults. It shares memory with them, and is read-only.
type Account struct {
	ID                 string `json:"id" doc:"The account's id. If left out, it is the id that the account is stored under."`
	Disabled           bool   `json:"disabled" doc:"Refuse this account's requests."`
	DebugAllow         bool   `json:"debug_allow" default:"true" doc:"Let requests ask for debug output."`
	DefaultIntegration string `json:"default_integration" doc:"The value of ext.prebid.integration for a request that has none."`

	AccountBrowser
	AccountPlugins
	AccountFeatures

	PrivacyJSON PrivacyJSON `json:"-"`
}

// PrivacyJSON is an object that holds a document's own privacy keys as they
// were written. They have several spellings, so package privacy translates an
// account and account_defaults apart before it merges them. AccountPrivacy
// describes the main spelling.
type PrivacyJSON []byte

func isPrivacyKey(key string) bool {
	key = typo.Fold(key)
	return key == "gdpr" || key == "ccpa" || key == "privacy" || key == "gvlmapping"
}

// keepPrivacy adds a member to kept. The host's layers merge. An account is one
// layer, whose nulls must live on to undo the defaults.
func (d *decoder) keepPrivacy(member *node, kept *PrivacyJSON) {
	object := &node{kind: objectNode}
	if len(*kept) > 0 {
		object = (&jsonReader{rest: string(*kept)}).value()
	}
	if d.weak {
		object = merged(object, member.under([]string{member.key}))
	} else {
		object.children = append(object.children, member)
	}
	*kept = object.appendJSON(nil)
}

// ParseAccount reads an account and lays it over account_defaults as a JSON
// merge patch: objects merge, arrays replace, and null restores the built-in
// default. The data is JSON unless name ends in .yaml or .yml.
func (h *Host) ParseAccount(name string, data []byte) (*Account, Problems, error) {
	account := h.AccountDefaults
	account.ID, account.PrivacyJSON = "", nil
	d := decoder{peerPrefix: "account_defaults."}
	warnings, err := d.document(name, data, &account)
	if err != nil {
		return nil, warnings, err
	}
	return &account, warnings, nil
}
