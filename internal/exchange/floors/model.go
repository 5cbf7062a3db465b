package floors

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/bidgate/bidgate/internal/currency"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/ortb"
)

const (
	wildcard = "*"
	// mostFields holds whatever the account allows; a pattern has a bit for each.
	mostFields = 20
	maxFloor   = 1e12
	// separator ends each field of a compiled key, whatever the schema's delimiter.
	separator = 0
)

// data is floors data in Prebid's schema 2.
type data struct {
	Currency         string       `json:"currency"`
	SkipRate         int          `json:"skipRate"`
	SchemaVersion    int          `json:"floorsSchemaVersion"`
	UseFetchDataRate *int         `json:"useFetchDataRate"`
	ModelGroups      []modelGroup `json:"modelGroups"`
}

type modelGroup struct {
	Currency string `json:"currency"`
	Weight   *int   `json:"modelWeight"`
	Version  string `json:"modelVersion"`
	SkipRate int    `json:"skipRate"`
	Schema   struct {
		Fields    []string `json:"fields"`
		Delimiter string   `json:"delimiter"`
	} `json:"schema"`
	Values  jsonx.Object `json:"values"`
	Default float64      `json:"default"`
}

// models is compiled data. It never changes.
type models struct {
	all     []*model
	weight  int // of all
	useRate int // the percentage of auctions that use it, if it was fetched
}

type model struct {
	version, currency string
	weight, skipRate  int
	fields            []dimension
	rules             map[string]rule // by compiled key
	patterns          []pattern       // those that rules have, best first
	fallback          float64
}

type rule struct {
	text  string // as written, in lower case; empty for the model's default
	value float64
}

// A pattern says which fields of a rule are wildcards. The first field is the
// highest bit, so of two patterns the lesser is exact further left.
type pattern uint32

func wildcardAt(field int) pattern { return 1 << (mostFields - field) }

// compile keeps the valid model groups and rules, and says what it left out.
// A limit of 0 is none.
func (d *data) compile(maxRules, maxFields int) (*models, []error) {
	set := &models{useRate: 100}
	if d.UseFetchDataRate != nil {
		set.useRate = *d.UseFetchDataRate
	}
	switch {
	case d.SchemaVersion != 0 && d.SchemaVersion != 2:
		return set, []error{errors.New("data.floorsSchemaVersion must be 2")}
	case !isPercent(d.SkipRate) || !isPercent(set.useRate):
		return set, []error{errors.New("data.skipRate and data.useFetchDataRate must be from 0 to 100")}
	case len(d.ModelGroups) == 0:
		return set, []error{errors.New("data.modelGroups is empty")}
	}
	var problems []error
	for i := range d.ModelGroups {
		group := &d.ModelGroups[i]
		m, err := group.compile(d, maxRules, cmp.Or(maxFields, mostFields))
		if err != nil {
			problems = append(problems, fmt.Errorf("data.modelGroups[%d] is ignored: %w", i, err))
			continue
		}
		if err := m.addRules(group.Values, cmp.Or(group.Schema.Delimiter, "|")); err != nil {
			problems = append(problems, fmt.Errorf("data.modelGroups[%d]: %w", i, err))
		}
		set.all = append(set.all, m)
		set.weight += m.weight
	}
	return set, problems
}

func (g *modelGroup) compile(d *data, maxRules, maxFields int) (*model, error) {
	m := &model{
		version:  g.Version,
		currency: cmp.Or(g.Currency, d.Currency, currency.Default),
		weight:   1,
		skipRate: cmp.Or(g.SkipRate, d.SkipRate),
		fallback: round(g.Default),
	}
	if g.Weight != nil {
		m.weight = *g.Weight
	}
	switch {
	case len(g.Schema.Fields) > maxFields:
		return nil, fmt.Errorf("it has more than %d schema fields", maxFields)
	case maxRules > 0 && len(g.Values) > maxRules:
		return nil, fmt.Errorf("it has more than %d rules", maxRules)
	case !isPercent(g.SkipRate):
		return nil, errors.New("skipRate must be from 0 to 100")
	case m.weight < 1 || m.weight > 100:
		return nil, errors.New("modelWeight must be from 1 to 100")
	case g.Default < 0 || g.Default > maxFloor:
		return nil, errors.New("default is not a price")
	}
	for _, name := range g.Schema.Fields {
		field, ok := dimensions[name]
		if !ok {
			return nil, fmt.Errorf("%q is not a schema field", name)
		}
		m.fields = append(m.fields, field)
	}
	return m, nil
}

// addRules adds the valid rules. The error names the first of the others.
func (m *model) addRules(values jsonx.Object, delimiter string) (err error) {
	m.rules, delimiter = make(map[string]rule, len(values)), strings.ToLower(delimiter)
	var key []byte
	for _, given := range values {
		text := strings.ToLower(given.Key)
		parts := strings.Split(text, delimiter)
		value, ok := jsonx.Float(given.Value)
		if !ok || value < 0 || value > maxFloor || len(parts) != len(m.fields) {
			if err == nil {
				err = fmt.Errorf("rule %q is ignored, as is any like it: it needs %d fields and a price", given.Key, len(m.fields))
			}
			continue
		}
		var wild pattern
		key = key[:0]
		for i, part := range parts {
			if part == wildcard {
				wild |= wildcardAt(i)
			}
			key = append(append(key, cmp.Or(m.fields[i].synonyms[part], part)...), separator)
		}
		m.rules[string(key)] = rule{text, round(value)}
		m.patterns = append(m.patterns, wild)
	}
	slices.SortFunc(m.patterns, func(a, b pattern) int {
		return cmp.Or(bits.OnesCount32(uint32(a))-bits.OnesCount32(uint32(b)), cmp.Compare(a, b))
	})
	m.patterns = slices.Compact(m.patterns)
	return err
}

// pick draws a model by weight. It returns nil if there is none.
func (s *models) pick() *model {
	if len(s.all) == 0 {
		return nil
	}
	draw, i := rand.IntN(s.weight), 0 //nolint:gosec // sampling, not a secret
	for ; draw >= s.all[i].weight; i++ {
		draw -= s.all[i].weight
	}
	return s.all[i]
}

// match returns the rule for an imp that has the fewest wildcards, and among
// those the one that is exact further left. Without one it returns the default.
func (m *model) match(req *ortb.Request, imp int) rule {
	var first, second [mostFields]string
	tries := []*[mostFields]string{&first, &second}[:1]
	for i, field := range m.fields {
		first[i] = strings.ToLower(field.of(req, imp))
		second[i] = first[i]
		if field.orElse != nil {
			second[i], tries = strings.ToLower(field.orElse(req, imp)), tries[:2]
		}
	}
	key := make([]byte, 0, 256)
	for _, wild := range m.patterns {
		for _, values := range tries {
			key = key[:0]
			for i, value := range values[:len(m.fields)] {
				if wild&wildcardAt(i) != 0 {
					value = wildcard
				}
				key = append(append(key, value...), separator)
			}
			if found, ok := m.rules[string(key)]; ok {
				return found
			}
		}
	}
	return rule{value: m.fallback}
}
