package hooks

import (
	"encoding/json"
	"strings"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters"
	"github.com/bidgate/bidgate/internal/jsonx"
)

func init() {
	register("grid", adapters.Hook{Prepare: gridGatherKeywords, Body: gridBody, Response: gridResponse})
}

// gridGroups holds the keywords about a site or a user, by who supplies them.
type gridGroups map[string][]gridGroup

type gridGroup struct {
	Name     string        `json:"name"`
	Segments []gridSegment `json:"segments"`
}

type gridSegment struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// gridGatherKeywords puts all keywords at ext.keywords: OpenRTB's own first,
// then those of the first imp's params, then those that were there.
func gridGatherKeywords(r *adapters.Request) error {
	var site, user string
	if r.Site != nil {
		site = r.Site.Keywords
	}
	if r.User != nil {
		user = r.User.Keywords
	}
	ofImp, given := jsonx.Get(r.Params(&r.Imp[0]), "keywords"), jsonx.Get(r.Ext, "keywords")
	if site == "" && user == "" && ofImp == nil && given == nil {
		return nil
	}
	gathered := membersOf(given)
	for _, about := range []jsonx.Pair{{Key: "site", Value: site}, {Key: "user", Value: user}} {
		groups := gridGroups{}
		groups.addList(about.Value)
		groups.addObject(jsonx.Get(ofImp, about.Key))
		groups.addObject(gathered.Get(about.Key))
		if gathered = gathered.Without(about.Key); len(groups) > 0 {
			encoded, err := jsonx.Marshal(&groups)
			if err != nil {
				return err
			}
			gathered = gathered.With(about.Key, encoded)
		}
	}
	r.Ext = membersOf(r.Ext).With("keywords", gathered.Bytes()).Bytes()
	return nil
}

func (g gridGroups) add(supplier string, group gridGroup) {
	if group.Segments != nil {
		g[supplier] = append(g[supplier], group)
	}
}

func (g gridGroups) addList(keywords string) {
	group := gridGroup{Name: "keywords"}
	for word := range strings.SplitSeq(keywords, ",") {
		if word != "" {
			group.Segments = append(group.Segments, gridSegment{"keywords", word})
		}
	}
	g.add("ortb2", group)
}

// addObject reads {supplier: [group]}, and passes over whatever has another shape.
func (g gridGroups) addObject(raw json.RawMessage) {
	for _, supplier := range membersOf(raw) {
		for item := range jsonx.Elements(supplier.Value) {
			members := membersOf(item)
			if name, ok := jsonx.String(members.Get("name")); ok {
				g.add(supplier.Key, gridGroup{name, gridSegments(members)})
			}
		}
	}
}

// gridSegments returns a group's segments, and then one for each string in any of its lists.
func gridSegments(group jsonx.Object) (segments []gridSegment) {
	for item := range jsonx.Elements(group.Get("segments")) {
		name, named := jsonx.String(jsonx.Get(item, "name"))
		if value, ok := jsonx.String(jsonx.Get(item, "value")); ok && named {
			segments = append(segments, gridSegment{name, value})
		}
	}
	for _, list := range lastOfEachKey(group) {
		for item := range jsonx.Elements(list.Value) {
			if value, ok := jsonx.String(item); ok {
				segments = append(segments, gridSegment{list.Key, value})
			}
		}
	}
	return segments
}

// gridBody sends each native request as request_native, and not as request.
func gridBody(r *adapters.Request) (any, error) {
	return bodyWithNativeObjects(r, func(native *openrtb2.Native, members jsonx.Object) jsonx.Object {
		request := nativeRequestObject(native)
		if request == nil {
			request = members.Get("request")
		}
		return members.Without("request").With("request_native", request)
	})
}

func gridResponse(_ *adapters.Request, body []byte) (*adapters.Response, error) {
	return readNativeObjects(body, func(_ *nativeObjectSeat, bid *nativeObjectBid) { bid.Prebid.Type = bid.ContentType })
}
