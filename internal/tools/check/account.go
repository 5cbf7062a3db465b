package check

import (
	"strings"

	"github.com/bidgate/bidgate/internal/config"
)

const defaultsKey = "account_defaults."

func (c *checker) account(path string, data []byte) {
	acct, warnings, err := c.state.Trial(path, data)
	c.Warnings = append(c.Warnings, warnings...)
	if c.fail(err); err != nil {
		return
	}
	for _, f := range acct.Privacy.Findings() {
		if !strings.HasPrefix(f.Path, defaultsKey) { // those are the host's
			c.warn(config.Locate(path, data, f.Path), f.Message)
		}
	}
}
