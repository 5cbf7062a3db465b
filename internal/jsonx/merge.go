package jsonx

import (
	"encoding/json"
	"slices"
)

// MergePatch applies a JSON merge patch (RFC 7386) to base: objects merge,
// null removes a key, and anything else replaces. Keys match exactly, and keep
// base's order. An empty patch changes nothing.
func MergePatch(base, patch []byte) (json.RawMessage, error) {
	if len(patch) == 0 {
		return base, nil
	}
	if !isObject(patch) {
		return patch, Check(patch)
	}
	changes, err := ParseObject(patch)
	if err != nil {
		return nil, err
	}
	var merged Object
	if isObject(base) {
		if merged, err = ParseObject(base); err != nil {
			return nil, err
		}
	}
	place := make(map[string]int, len(merged)+len(changes))
	for i, m := range merged {
		if earlier, repeated := place[m.Key]; repeated {
			merged[earlier].Value = nil
		}
		place[m.Key] = i
	}
	last := make(map[string]int, len(changes)) // of a repeated key, the last counts
	for i, change := range changes {
		last[change.Key] = i
	}
	for n, change := range changes {
		if last[change.Key] != n {
			continue
		}
		i, ok := place[change.Key]
		if !ok {
			i, merged = len(merged), append(merged, Member{Key: change.Key})
		}
		if isNull(change.Value) {
			merged[i].Value = nil
		} else if merged[i].Value, err = MergePatch(merged[i].Value, change.Value); err != nil {
			return nil, err
		}
	}
	merged = slices.DeleteFunc(merged, func(m Member) bool { return m.Value == nil })
	return slices.Clip(merged.Append(make([]byte, 0, len(base)+len(patch)))), nil
}
