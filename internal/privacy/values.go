package privacy

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/country"
	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/typo"
)

// The parsers of configured values. They take a string for any scalar, because
// account_defaults may come from environment variables.

func parseText(raw json.RawMessage) (string, error) {
	if text, ok := jsonx.String(raw); ok {
		return text, nil
	}
	if len(raw) == 0 || raw[0] == '{' || raw[0] == '[' || string(raw) == "null" {
		return "", errors.New("must be a string")
	}
	return string(raw), nil
}

func parseBool(raw json.RawMessage) (bool, error) {
	text, _ := parseText(raw)
	value, err := strconv.ParseBool(text)
	if err != nil {
		return false, errors.New("must be true or false")
	}
	return value, nil
}

// parseScope reads default_value, which is documented as a string.
func parseScope(raw json.RawMessage) (bool, error) {
	value, err := parseBool(raw)
	if err != nil {
		return false, errors.New(`must be "0" or "1"`)
	}
	return value, nil
}

func parseInt(low, high int) func(json.RawMessage) (int, error) {
	return func(raw json.RawMessage) (int, error) {
		text, _ := parseText(raw)
		value, err := strconv.Atoi(text)
		if err != nil || value < low || value > high {
			return 0, fmt.Errorf("must be a whole number from %d to %d", low, high)
		}
		return value, nil
	}
}

// parseChoice returns the option that a value spells.
func parseChoice(options ...string) func(json.RawMessage) (string, error) {
	return func(raw json.RawMessage) (string, error) {
		text, _ := parseText(raw)
		for _, option := range options {
			if typo.Fold(text) == typo.Fold(option) {
				return option, nil
			}
		}
		return "", fmt.Errorf("must be one of %s", strings.Join(options, ", "))
	}
}

// parseNames reads a list, or one string with commas, into a sorted set in
// lower case, so that two spellings of one set compare equal.
func parseNames(raw json.RawMessage) (names, error) {
	errShape := errors.New("must be a list of strings or numbers")
	var list names
	var items []json.RawMessage
	if json.Unmarshal(raw, &items) != nil {
		text, err := parseText(raw)
		if err != nil || text == "true" || text == "false" {
			return nil, errShape
		}
		list = strings.Split(text, ",")
	}
	for _, item := range items {
		text, err := parseText(item)
		if err != nil {
			return nil, errShape
		}
		list = append(list, text)
	}
	set := names{}
	for _, name := range list {
		if name = strings.TrimSpace(name); name != "" {
			set = append(set, strings.ToLower(name))
		}
	}
	slices.Sort(set)
	return slices.Compact(set), nil
}

func parseSections(raw json.RawMessage) (sectionSet, error) {
	errShape := errors.New("must be a list of GPP section ids")
	list, err := parseNames(raw)
	if err != nil {
		return sectionSet{}, errShape
	}
	ids := make([]int8, len(list))
	for i, text := range list {
		id, err := strconv.ParseInt(text, 10, 8)
		if err != nil {
			return sectionSet{}, errShape
		}
		ids[i] = int8(id)
	}
	return sectionsOf(ids), nil
}

// parseCountries returns a set of three-letter codes.
func parseCountries(raw json.RawMessage) (map[string]bool, error) {
	list, err := parseNames(raw)
	if err != nil {
		return nil, err
	}
	set := make(map[string]bool, len(list))
	for _, name := range list {
		code := country.Alpha3(name)
		if code == "" {
			return nil, fmt.Errorf("%q is not an ISO 3166 country code", strings.ToUpper(name))
		}
		set[code] = true
	}
	return set, nil
}

// parseEmbedded reads an object, or a string that holds one. An empty string is none.
func parseEmbedded(raw json.RawMessage) (json.RawMessage, error) {
	if text, ok := jsonx.String(raw); ok {
		if text == "" {
			return nil, nil
		}
		raw = json.RawMessage(text)
	}
	var members map[string]json.RawMessage
	if json.Unmarshal(raw, &members) != nil || members == nil {
		return nil, errors.New("must be a JSON object, or a string that holds one")
	}
	return json.Marshal(members)
}
