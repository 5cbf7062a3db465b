package analytics

import (
	"encoding/json"
	"fmt"
	"io"

	"github.com/bidgate/bidgate/internal/jsonx"
)

// lineVersion changes only if a reader of the old format would misread the new.
const lineVersion = 1

// A Line is a record as the bundled adapters write it.
type Line struct {
	Version int `json:"version"`
	Facts
	Request json.RawMessage `json:"request,omitempty"` // the scrubbed OpenRTB 2.6 request
}

// WriteLines writes each record to w as one line of JSON.
func WriteLines(w io.Writer, records []*Record) error {
	out := json.NewEncoder(w) // it also takes the line breaks out of raw values
	out.SetEscapeHTML(false)
	var request []byte
	for _, record := range records {
		line := Line{Version: lineVersion, Facts: record.Facts}
		if req := record.Request.Request(); req != nil {
			var err error
			if request, err = jsonx.Append(request[:0], req); err != nil {
				return err
			}
			line.Request = request
		}
		if err := out.Encode(&line); err != nil {
			return err
		}
	}
	return nil
}

// ParseLine reads what WriteLines wrote.
func ParseLine(text []byte) (*Line, error) {
	var line Line
	if err := json.Unmarshal(text, &line); err != nil {
		return nil, fmt.Errorf("not an analytics line: %w", err)
	}
	if line.Version != lineVersion {
		return nil, fmt.Errorf("the line has version %d, and this build reads version %d", line.Version, lineVersion)
	}
	return &line, nil
}
