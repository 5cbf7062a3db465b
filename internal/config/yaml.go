package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

var yamlErrorLine = regexp.MustCompile(`(?s)line (\d+): (.*)`)

func parseYAML(name string, data []byte) (*node, error) {
	var document, second yaml.Node
	stream := yaml.NewDecoder(bytes.NewReader(data))
	err := stream.Decode(&document)
	if errors.Is(err, io.EOF) {
		return &node{kind: nullNode, file: name}, nil
	}
	if err == nil {
		// Decoding to a value is what catches repeated keys, and aliases that
		// loop or explode.
		err = document.Decode(new(any))
	}
	if err != nil {
		return nil, yamlProblem(err, data)
	}
	if err := stream.Decode(&second); err != nil && !errors.Is(err, io.EOF) {
		return nil, yamlProblem(err, data)
	} else if err == nil && second.Content[0].ShortTag() != "!!null" {
		return nil, Problem{Line: second.Line, Message: "a second YAML document starts here; join the two"}
	}
	return fromYAML(name, document.Content[0]), nil
}

func yamlProblem(err error, data []byte) Problem {
	problem := Problem{Message: strings.TrimPrefix(err.Error(), "yaml: ")}
	if match := yamlErrorLine.FindStringSubmatch(problem.Message); match != nil {
		problem.Line, _ = strconv.Atoi(match[1])
		problem.Message, _, _ = strings.Cut(match[2], "\n")
	}
	problem.Message = "not valid YAML: " + problem.Message
	// The two usual causes cannot be seen, and the parser names neither.
	for i, line := range strings.Split(string(data), "\n") {
		switch indent := line[:len(line)-len(strings.TrimLeft(line, " \t"))]; {
		case i > problem.Line:
			return problem
		case strings.Contains(line, "\u00a0"):
			problem.Message += fmt.Sprintf("; line %d holds a no-break space", i+1)
			return problem
		case strings.Contains(indent, "\t"):
			problem.Message += fmt.Sprintf("; line %d is indented with a tab, not spaces", i+1)
			return problem
		}
	}
	return problem
}

func fromYAML(file string, y *yaml.Node) *node {
	n := &node{file: file, line: y.Line}
	switch y.Kind {
	case yaml.AliasNode:
		return fromYAML(file, y.Alias)
	case yaml.SequenceNode:
		n.kind = listNode
		for _, item := range y.Content {
			n.children = append(n.children, fromYAML(file, item))
		}
	case yaml.MappingNode:
		n.kind, n.children = objectNode, yamlMembers(file, y)
	default:
		n.kind, n.text = yamlScalar(y)
		n.written = y.Value
	}
	return n
}

// yamlMembers lists a mapping's members, with those that "<<" brings in.
func yamlMembers(file string, y *yaml.Node) []*node {
	object := node{kind: objectNode}
	var inherited []*node
	for i := 0; i+1 < len(y.Content); i += 2 {
		key, member := y.Content[i], fromYAML(file, y.Content[i+1])
		switch {
		case key.ShortTag() != "!!merge":
			member.key, member.line = key.Value, key.Line
			object.children = append(object.children, member)
		case member.kind == listNode:
			for _, parent := range member.children {
				inherited = append(inherited, parent.children...)
			}
		default:
			inherited = append(inherited, member.children...)
		}
	}
	for _, member := range inherited {
		if own, _ := object.child(member.key); own == nil {
			object.children = append(object.children, member)
		}
	}
	return object.children
}

func yamlScalar(y *yaml.Node) (nodeKind, string) {
	var value any
	_ = y.Decode(&value) // The whole document has been decoded before.
	switch v := value.(type) {
	case nil:
		return nullNode, ""
	case bool:
		return boolNode, strconv.FormatBool(v)
	case int, int64, uint64:
		return numberNode, fmt.Sprint(v)
	case float64:
		if !math.IsInf(v, 0) && !math.IsNaN(v) {
			return numberNode, strconv.FormatFloat(v, 'f', -1, 64)
		}
	}
	return stringNode, y.Value
}
