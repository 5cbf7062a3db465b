package jsonx

// Pairs is a small JSON object of strings, cheaper than a map. Keys match exactly.
type Pairs []Pair

// A Pair is one member of Pairs.
type Pair struct{ Key, Value string }

// Get returns the value under key, or "".
func (p Pairs) Get(key string) string {
	for _, pair := range p {
		if pair.Key == key {
			return pair.Value
		}
	}
	return ""
}

// Set adds a pair, or replaces the value under its key.
func (p *Pairs) Set(key, value string) {
	for i := range *p {
		if (*p)[i].Key == key {
			(*p)[i].Value = value
			return
		}
	}
	*p = append(*p, Pair{key, value})
}

// MarshalJSON lets encoding/json write Pairs too.
func (p Pairs) MarshalJSON() ([]byte, error) { return p.append(nil), nil }

func (p Pairs) append(dst []byte) []byte {
	start := len(dst)
	for _, pair := range p {
		dst = AppendString(appendKey(dst, pair.Key), pair.Value)
	}
	return enclose(dst, start, '{', '}')
}

func (s *scanner) pairs() (Pairs, error) {
	members, err := s.object()
	if err != nil {
		return nil, err
	}
	pairs := make(Pairs, len(members))
	for i, m := range members {
		pairs[i].Key = m.Key
		if err := Unmarshal(m.Value, &pairs[i].Value); err != nil {
			return nil, Under(m.Key, err)
		}
	}
	return pairs, nil
}
