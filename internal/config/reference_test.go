package config

import (
	"bytes"
	"fmt"
	"reflect"
	"strings"
)

const referenceIntro = `# Config reference

<!-- Made from the struct tags by: go test ./internal/config -run Generated -update -->

Every key of ` + "`pbs.yaml`" + ` and of an account. [Configuration](configuration.md) says how they are read.
In a key, ` + "`*`" + ` stands for a name of your choice and ` + "`[]`" + ` for each item of a list.
With no default shown, a key is false, 0, empty or unset.
`

// referencePage returns the Markdown page that lists every key.
func referencePage() []byte {
	var page bytes.Buffer
	page.WriteString(referenceIntro)
	page.WriteString("\n## Host\n")
	writeSections(&page, reflect.TypeFor[Host]())
	page.WriteString("\n## Account\n\nThese are also the keys under `account_defaults`.\n")
	writeSections(&page, reflect.TypeFor[Account]())

	page.WriteString("\n## Keys that only Prebid Server uses\n\nEach is accepted with a warning, and ignored, as are the keys below it.\n\n| Key | Note |\n|---|---|\n")
	for _, k := range peerOnlyKeys {
		fmt.Fprintf(&page, "| `%s` | %s |\n", k.key, cell(k.note))
	}
	return page.Bytes()
}

// writeSections gives the plain keys of t one table, and each section its own.
// A struct that is used again is described once.
func writeSections(page *bytes.Buffer, t reflect.Type) {
	const header = "\n| Key | Type | Default | Meaning |\n|---|---|---|---|\n"
	var plain, nested bytes.Buffer
	described := map[reflect.Type]string{reflect.TypeFor[Account](): "an [account](#account)"}
	skip := ""
	for _, s := range settingsOf(t, "") {
		if rest, below := strings.CutPrefix(s.key, skip); skip != "" && below && strings.ContainsAny(rest[:min(len(rest), 1)], ".[") {
			continue
		}
		inner := settingsOf(s.typ, "")
		meaning, same := s.doc, described[s.typ]
		if same != "" {
			meaning, skip = meaning+" It has the keys of "+same+".", s.key
		} else if len(inner) > 2 {
			described[s.typ] = "`" + s.key + "`"
		}
		switch top := !strings.ContainsAny(s.key, ".["); {
		case top && len(inner) > 0 && same == "":
			fmt.Fprintf(&nested, "\n### %s\n\n%s\n%s", s.key, cell(meaning), header)
		case top:
			writeRow(&plain, s, meaning)
		default:
			writeRow(&nested, s, meaning)
		}
	}
	page.WriteString(header + plain.String() + nested.String())
}

func writeRow(table *bytes.Buffer, s setting, meaning string) {
	kind := typeName(s.typ)
	switch {
	case len(s.enum) > 0:
		kind = "`" + strings.Join(s.enum, "`, `") + "`"
	case s.max != "" && s.min != "":
		kind += ", " + s.min + " to " + s.max
	case s.min != "" && s.min != "0":
		kind += ", " + s.min + " or more"
	}
	fallback := ""
	if s.fallback != "" {
		fallback = "`" + s.fallback + "`"
		if shapeOf(s.typ) == listShape {
			fallback = strings.ReplaceAll(fallback, ",", ", ")
		}
	}
	if s.restart && shapeOf(s.typ) != structShape {
		meaning += " A change needs a restart."
	}
	fmt.Fprintf(table, "| `%s` | %s | %s | %s |\n", s.key, kind, fallback, cell(meaning))
}

var cell = strings.NewReplacer("|", `\|`, "<", "&lt;", "*", `\*`, "$", `\$`).Replace
