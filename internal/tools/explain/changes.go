package explain

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// appendChanges lists the smallest values that differ between two documents.
// Either is nil if it is absent.
func appendChanges(changes []Change, path string, before, after json.RawMessage) []Change {
	if bytes.Equal(before, after) {
		return changes
	}
	if old, now := decode[map[string]json.RawMessage](before), decode[map[string]json.RawMessage](after); old != nil && (now != nil || after == nil) {
		keys := slices.Concat(slices.Collect(maps.Keys(old)), slices.Collect(maps.Keys(now)))
		slices.Sort(keys)
		for _, key := range slices.Compact(keys) {
			changes = appendChanges(changes, strings.TrimPrefix(path+"."+key, "."), old[key], now[key])
		}
		return changes
	}
	if old, now := decode[[]json.RawMessage](before), decode[[]json.RawMessage](after); len(old) > 0 && len(old) == len(now) {
		for i := range old {
			changes = appendChanges(changes, fmt.Sprintf("%s[%d]", path, i), old[i], now[i])
		}
		return changes
	}
	return append(changes, Change{path, before, after})
}

// decode returns the zero T for a value of another type.
func decode[T any](raw json.RawMessage) (v T) {
	_ = json.Unmarshal(raw, &v)
	return v
}
