package hooks

import (
	"encoding/json"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// lastOfEachKey sorts members in place and keeps the last under each key. Unlike
// the edits of [jsonx.Object] it minds case, as the keys of ad targeting do.
func lastOfEachKey(members jsonx.Object) jsonx.Object {
	slices.Reverse(members)
	slices.SortStableFunc(members, func(a, b jsonx.Member) int { return strings.Compare(a.Key, b.Key) })
	return slices.CompactFunc(members, func(a, b jsonx.Member) bool { return a.Key == b.Key })
}

// membersOf opens an object. Anything else has no members.
func membersOf(raw json.RawMessage) jsonx.Object {
	if len(raw) == 0 || raw[0] != '{' {
		return nil
	}
	members, _ := jsonx.ParseObject(raw) // it is part of a document that has been decoded
	return members
}

// membersNamed returns those of the keys that an object has.
func membersNamed(members jsonx.Object, keys ...string) jsonx.Object {
	kept := make(jsonx.Object, 0, len(keys)+1)
	for _, key := range keys {
		if value := members.Get(key); value != nil {
			kept = append(kept, jsonx.Member{Key: key, Value: value})
		}
	}
	return kept
}

// stringOrNothing returns the text of a JSON string, and "" for any other value.
func stringOrNothing(raw json.RawMessage) string {
	if len(raw) == 0 || raw[0] != '"' {
		return ""
	}
	text, _ := jsonx.String(raw)
	return text
}

// gamAdSlot returns the ad unit that imp.ext.data names, if the ad server is Google Ad Manager.
func gamAdSlot(data jsonx.Object) string {
	server := membersOf(data.Get("adserver"))
	if stringOrNothing(server.Get("name")) != "gam" {
		return ""
	}
	return stringOrNothing(server.Get("adslot"))
}
