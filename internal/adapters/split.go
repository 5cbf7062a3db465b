package adapters

import (
	"slices"

	"github.com/prebid/openrtb/v20/openrtb2"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
	"github.com/bidgate/bidgate/internal/ortb"
)

// A split says which imps share a call.
type split struct {
	byFormat bool
	by       *value
	max      int // 0 for no limit
}

func (c compiler) split(n source.Node) *split {
	if !n.IsMap() {
		switch n.Choice("none", "imp", "format") {
		case "imp":
			return &split{max: 1}
		case "format":
			return &split{byFormat: true, max: 1}
		}
		return nil
	}
	n.Allow("by", "max")
	s := &split{}
	if by := n.Get("by"); by.Exists() {
		s.by = new(c.value(by))
	}
	if limit := n.Get("max"); limit.Exists() {
		if limit.Decode(&s.max); s.max < 1 {
			limit.Failf("max must be at least 1")
		}
	}
	return s
}

// groups returns the imps of each call, in order of first appearance.
func (s *split) groups(r *Request) [][]openrtb2.Imp {
	groups := [][]openrtb2.Imp{r.Imp}
	if s.byFormat {
		groups[0] = EachFormat(r.Imp)
	} else if s.by != nil {
		groups = s.groupByValue(r)
	}
	if s.max == 0 {
		return groups
	}
	limited := make([][]openrtb2.Imp, 0, len(r.Imp))
	for _, group := range groups {
		limited = slices.AppendSeq(limited, slices.Chunk(group, s.max))
	}
	return limited
}

func (s *split) groupByValue(r *Request) (groups [][]openrtb2.Imp) {
	places := map[string]int{}
	for i := range r.Imp {
		r.moveTo(i)
		key := s.by.read(r).String()
		place, seen := places[key]
		if !seen {
			place, groups = len(groups), append(groups, nil)
			places[key] = place
		}
		groups[place] = append(groups[place], r.Imp[i])
	}
	r.at = cursor{}
	return groups
}

// EachFormat returns a copy of each imp for each of its media types, with only that type.
func EachFormat(imps []openrtb2.Imp) []openrtb2.Imp {
	singles := make([]openrtb2.Imp, 0, len(imps))
	for i := range imps {
		for _, t := range ortb.MediaTypes {
			if t.In(&imps[i]) {
				singles = append(singles, imps[i])
				keepOnly(&singles[len(singles)-1], t)
			}
		}
	}
	return singles
}

func keepOnly(imp *openrtb2.Imp, kept ortb.MediaType) {
	for _, t := range ortb.MediaTypes {
		if t != kept {
			t.RemoveFrom(imp)
		}
	}
}
