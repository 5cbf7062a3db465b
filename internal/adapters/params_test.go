package adapters_test

import (
	"strings"
	"testing"
)

const declaredParams = `
params:
  id: {type: [string, integer], required: true, also: [old_id], minLength: 2, maxLength: 4, minimum: 1, maximum: 9}
  zone: {type: string, pattern: "^z"}
  site: {type: number}
  kind: {enum: [a, 2]}
  sizes: {type: array, minItems: 1, maxItems: 2, items: {type: object, properties: {w: {type: integer, required: true}}}}
  test: boolean
  key: string
oneOf: [[zone], [site, key]]
anyOf: [[id], [test]]
`

// The check and the published schema must agree.
func TestParams(t *testing.T) {
	b := compile(t, complete(declaredParams), nil)
	schema := schemaOf(t, b)
	for params, want := range map[string]string{
		`{"id": "ab", "zone": "z", "other": []}`:           "",
		`{"old_id": 9, "site": 1, "key": "", "kind": 2}`:   "",
		`{"id": "éééé", "zone": "z", "sizes": [{"w": 1}]}`: "",
		`[]`:                                                      "must be an object",
		`{"zone": "z"}`:                                           `param "id" is required`,
		`{"id": null, "zone": "z"}`:                               `param "id" is required`,
		`{"id": 1.5, "zone": "z"}`:                                `param "id" must be of type string or integer`,
		`{"old_id": "a", "zone": "z"}`:                            "at least 2 characters",
		`{"id": "abcde", "zone": "z"}`:                            "at most 4 characters",
		`{"id": 0, "zone": "z"}`:                                  "at least 1",
		`{"id": 10, "zone": "z"}`:                                 "at most 9",
		`{"id": 1, "zone": "a"}`:                                  `param "zone" must match ^z`,
		`{"id": 1, "zone": "z", "kind": "2"}`:                     `param "kind" must be one of ["a" 2]`,
		`{"id": 1, "zone": "z", "test": 1}`:                       "boolean",
		`{"id": 1, "zone": "z", "sizes": []}`:                     "at least 1 items",
		`{"id": 1, "zone": "z", "sizes": [{"w": 1}, {}]}`:         `param "sizes[1].w" is required`,
		`{"id": 1, "zone": "z", "sizes": [{"w":1},{"w":1},null]}`: `param "sizes[2]" must be of type object`,
		`{"id": 1, "site": 1}`:                                    "exactly one of: zone; site and key",
		`{"id": 1, "zone": "z", "site": 1, "key": "k"}`:           "exactly one of",
	} {
		err := b.CheckParams([]byte(params))
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", params, err, want)
		}
		if err := schema.Validate(decodeAny(t, []byte(params))); (err == nil) != (want == "") {
			t.Errorf("%s: the schema says %v, want %q", params, err, want)
		}
	}
}

func TestGoodParamsCostNoAllocation(t *testing.T) {
	b := compile(t, complete(declaredParams), nil)
	params := []byte(`{"id": "ab", "site": 1.5, "key": "k", "kind": "a", "sizes": [{"w": 1}, {"w": 2}], "test": true}`)
	var err error
	if allocations := testing.AllocsPerRun(20, func() { err = b.CheckParams(params) }); allocations != 0 || err != nil {
		t.Errorf("%v allocations; error: %v", allocations, err)
	}
}
