package hooks

import (
	"strconv"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"
)

// formatsText writes sizes as "300x250,320x50".
func formatsText(formats []openrtb2.Format) string {
	sizes := make([]string, len(formats))
	for i, f := range formats {
		sizes[i] = strconv.FormatInt(f.W, 10) + "x" + strconv.FormatInt(f.H, 10)
	}
	return strings.Join(sizes, ",")
}
