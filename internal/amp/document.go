package amp

import (
	"encoding/json"
	"strconv"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/notice"
)

// A document is a JSON object under edit, and the warnings that the edits gave.
// An edit replaces the bytes, and never changes them in place.
type document struct {
	json     json.RawMessage
	warnings []notice.Warning
}

func (d *document) get(path ...string) json.RawMessage { return jsonx.Get(d.json, path...) }

func (d *document) text(path ...string) string {
	s, _ := jsonx.String(d.get(path...))
	return s
}

func (d *document) set(value json.RawMessage, path ...string) {
	d.json = jsonx.Set(d.json, value, path...)
}

// setDefault sets a value where there is none.
func (d *document) setDefault(value string, path ...string) {
	if d.get(path...) == nil {
		d.set(json.RawMessage(value), path...)
	}
}

// setText sets a string, unless it is empty: AMP sends every parameter, with a value or not.
func (d *document) setText(value string, path ...string) {
	if value != "" {
		d.set(jsonx.Quote(value), path...)
	}
}

func (d *document) setInt(value int64, path ...string) {
	d.set(strconv.AppendInt(nil, value, 10), path...)
}

func (d *document) delete(path ...string) { d.json = jsonx.Delete(d.json, path...) }

func (d *document) warn(code notice.Code, message string) {
	d.warnings = append(d.warnings, notice.Warning{Code: code, Message: message})
}
