package hooks

import (
	"strconv"
	"strings"
	"time"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
)

func init() {
	register("tappx", adapters.Hook{Values: map[string]func(*adapters.Request, *openrtb2.Imp) string{
		"first_imp":    positionFirstImp,
		"own_host":     tappxOwnHost,
		"milliseconds": func(*adapters.Request, *openrtb2.Imp) string { return strconv.FormatInt(time.Now().UnixMilli(), 10) },
	}})
}

// tappxOwnHost returns the first imp's endpoint param if it is of the kind that has a host
// to itself: zz or vz, three digits or more, and then "test" or two or three small letters.
func tappxOwnHost(r *adapters.Request, _ *openrtb2.Imp) string {
	name := r.Param(&r.Imp[0], "endpoint")
	if !strings.HasPrefix(name, "zz") && !strings.HasPrefix(name, "vz") {
		return ""
	}
	tail := strings.TrimLeft(name[2:], "0123456789")
	digits := len(name) - 2 - len(tail)
	letters := (len(tail) == 2 || len(tail) == 3) && !strings.ContainsFunc(tail, func(c rune) bool { return c < 'a' || c > 'z' })
	if digits >= 3 && (letters || tail == "test") {
		return name
	}
	return ""
}
