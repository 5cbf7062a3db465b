// Package bundled lists the modules that are built into the server.
package bundled

import (
	"github.com/bidgate/bidgate/internal/modules"
	"github.com/bidgate/bidgate/internal/modules/ortb2blocking"
	"github.com/bidgate/bidgate/internal/modules/segments"
)

// Modules returns every bundled module. None runs until the host enables it.
func Modules() []modules.Definition {
	return []modules.Definition{
		ortb2blocking.Definition(),
		segments.Definition(),
	}
}
