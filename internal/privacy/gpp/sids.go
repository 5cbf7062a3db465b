package gpp

import (
	"errors"
	"strconv"
	"strings"
)

// ParseSIDs reads gpp_sid as a URL carries it: section ids with commas between.
// Beside the error for an unreadable id, it returns the ids that it could read.
func ParseSIDs(text string) (sids []int8, err error) {
	const most = 128 // as many as there are ids
	if text == "" {
		return nil, nil
	}
	for field := range strings.SplitSeq(text, ",") {
		if len(sids) == most {
			return sids, errors.New("gpp_sid lists too many sections")
		}
		if sid, bad := strconv.ParseInt(strings.TrimSpace(field), 10, 8); bad == nil {
			sids = append(sids, int8(sid))
		} else {
			err = errors.New("gpp_sid must be section ids with commas between, such as 2,6")
		}
	}
	return sids, err
}

// FormatSIDs is the inverse of ParseSIDs.
func FormatSIDs(sids []int8) string {
	var text []byte
	for i, sid := range sids {
		if i > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendInt(text, int64(sid), 10)
	}
	return string(text)
}
