package config

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/viper"
)

// parse reads a file in the format that its name suggests. A name without a
// known extension, such as an id in a database, means JSON.
func parse(name string, data []byte) (*node, error) { return parseAs(formatOf(name), name, data) }

func formatOf(name string) string {
	return strings.TrimPrefix(strings.ToLower(filepath.Ext(name)), ".")
}

func parseAs(format, name string, data []byte) (*node, error) {
	text, err := DecodeText(data)
	if err != nil {
		return nil, inFile(name, err)
	}
	var root *node
	switch format {
	case "yaml", "yml":
		root, err = parseYAML(name, text)
	case "toml", "env", "dotenv":
		root, err = parseWithViper(name, format, text)
	case "properties", "props", "prop", "ini", "hcl", "tfvars":
		err = fmt.Errorf("the %s format is not read; write the file as YAML, JSON or TOML", format)
	default:
		root, err = parseJSON(name, text)
	}
	return root, inFile(name, err)
}

// quotedLine finds the line in an error about a .env file. It may hold a password.
var quotedLine = regexp.MustCompile("(?s)line `(.*)`")

// parseWithViper uses viper's codecs alone, which keep the case of keys. They
// give no lines.
func parseWithViper(name, format string, data []byte) (*node, error) {
	codec, err := viper.NewCodecRegistry().Decoder(format)
	if err != nil {
		return nil, err
	}
	values := map[string]any{}
	if err := codec.Decode(data, values); err != nil {
		problem := Problem{Message: err.Error()}
		var placed interface{ Position() (line, column int) }
		if errors.As(err, &placed) {
			problem.Line, _ = placed.Position()
		} else if match := quotedLine.FindStringSubmatch(problem.Message); match != nil {
			before, _, _ := bytes.Cut(data, []byte(match[1]))
			problem = Problem{Line: 1 + bytes.Count(before, []byte("\n")), Message: "want KEY=value"}
		}
		return nil, problem
	}
	encoded, err := json.Marshal(values)
	if err != nil {
		return nil, err
	}
	return (&jsonReader{rest: string(encoded), file: name}).value(), nil
}
