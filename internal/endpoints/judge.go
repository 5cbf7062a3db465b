package endpoints

import (
	"net/http"

	"github.com/bidgate/bidgate/internal/account"
	"github.com/bidgate/bidgate/internal/privacy"
)

// judge returns the judge of a browser's call: its signals, with what the
// headers and the address add, under the account's policy.
func (d *Deps) judge(r *http.Request, acct *account.Account, signals privacy.Signals) (*privacy.Judge, error) {
	// These routes have no place for warnings. A sync's debug output and the
	// privacy metrics show an unreadable string.
	judge, _, err := acct.Privacy.Read(d.Intake.BrowserSignals(r, signals))
	return judge, err
}
