package adapters

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/publicsuffix"

	"github.com/bidgate/bidgate/internal/adapters/internal/source"
)

// A macro is a piece of an endpoint that a value replaces.
type macro struct {
	text    string // as it stands in the endpoint
	value   value
	isSteps bool // its slashes stay
}

// open reports whether a request can put text of its own into the macro.
func (m *macro) open() bool { return m.value.from&^fixedRoots != 0 }

var (
	macroName   = regexp.MustCompile(`^\w+$`)
	spacedMacro = regexp.MustCompile(`\{\{\s*(\.\w+)\s*\}\}`)
)

func (c compiler) macros(n source.Node) (macros []macro) {
	for _, p := range n.Pairs() {
		m := macro{text: p.Name}
		if p.Name == "" {
			p.Key.Failf("a macro needs a name")
			continue
		}
		if macroName.MatchString(p.Name) {
			m.text = "{{." + p.Name + "}}"
		}
		if steps := p.Value.Get("path"); steps.Exists() {
			p.Value.Allow("path")
			p.Value, m.isSteps = steps, true
		}
		m.value = c.value(p.Value)
		macros = append(macros, m)
	}
	return macros
}

// An alternate replaces the endpoint where its guard holds.
type alternate struct {
	guard guard
	url   value
}

func (c compiler) alternates(n source.Node) (alternates []alternate) {
	fixed := compiler{c.program, fixedRoots}
	for _, item := range n.Items() {
		item.Allow("when", "unless", "endpoint")
		if !item.Get("endpoint").Exists() {
			item.Failf("an alternate needs an endpoint")
		}
		alternates = append(alternates, alternate{c.guard(item), fixed.value(item.Get("endpoint"))})
	}
	return alternates
}

// An endpoint is a URL cut into text and macros.
type endpoint struct {
	origin, path, query []piece // the query has no "?"
	plain               string  // the whole URL, if it has no macros
	guarded             bool    // a request has a say in its host
}

type piece struct {
	text  string
	macro *macro
}

func (b *Bidder) compileEndpoints() (err error) {
	if b.endpoint, err = parseEndpoint(b.Endpoint, b.program.macros); err != nil {
		return fmt.Errorf("endpoint: %w", err)
	}
	b.alternates = make([]*endpoint, len(b.program.alternates))
	for i, alt := range b.program.alternates {
		if text := alt.url.read(&Request{Bidder: b}).String(); text != "" {
			if b.alternates[i], err = parseEndpoint(text, b.program.macros); err != nil {
				return fmt.Errorf("alternate: %w", err)
			}
		}
	}
	return nil
}

// parseEndpoint never quotes the whole URL in an error, since it may hold a secret.
func parseEndpoint(text string, macros []macro) (*endpoint, error) {
	if text == "" {
		return nil, errors.New("an enabled bidder needs one")
	}
	text = spacedMacro.ReplaceAllString(text, "{{$1}}")
	scheme, rest, _ := strings.Cut(text, "://")
	if scheme != "http" && scheme != "https" {
		return nil, errors.New("it must start with http:// or https://")
	}
	rest, query, _ := strings.Cut(rest, "?")
	hostEnd := strings.IndexByte(rest+"/", '/')
	e := &endpoint{
		origin: cutMacros(scheme+"://"+rest[:hostEnd], macros),
		path:   cutMacros(rest[hostEnd:], macros),
		query:  cutMacros(query, macros),
	}
	if err := e.check(); err != nil {
		return nil, err
	}
	if len(e.origin)+len(e.path)+len(e.query) == 3 {
		e.plain = text
	}
	e.guarded = slices.ContainsFunc(e.origin, openMacro)
	return e, nil
}

// cutMacros returns pieces of which the first and the last are text, perhaps empty.
func cutMacros(text string, macros []macro) []piece {
	for i := range macros {
		if before, after, found := strings.Cut(text, macros[i].text); found {
			return slices.Concat(cutMacros(before, macros), []piece{{macro: &macros[i]}}, cutMacros(after, macros))
		}
	}
	return []piece{{text: text}}
}

// sample returns the pieces as text, with a stand-in for each macro.
func sample(pieces []piece) string {
	var text strings.Builder
	for _, p := range pieces {
		if text.WriteString(p.text); p.macro != nil {
			text.WriteString("x")
		}
	}
	return text.String()
}

func (e *endpoint) check() error {
	whole := sample(e.origin) + sample(e.path) + "?" + sample(e.query)
	if unfilled := spacedMacro.FindString(whole); unfilled != "" {
		return fmt.Errorf("the bidder's file has no macro for %s", unfilled)
	}
	if strings.Contains(whole, "#") {
		return errors.New("it has a #, or a placeholder that the host must replace")
	}
	if u, err := url.Parse(whole); err != nil || u.Hostname() == "" || strings.Contains(whole, " ") {
		return errors.New("it is not a valid URL")
	}
	for _, p := range e.origin {
		if openMacro(p) && !endsInDomain(e.origin[len(e.origin)-1].text) {
			return fmt.Errorf("a request fills %s, so the host name must end in a fixed domain", p.macro.text)
		}
	}
	for i, p := range e.query {
		before := sample(e.query[:i])
		if openMacro(p) && !strings.Contains(before[strings.LastIndexByte(before, '&')+1:], "=") {
			return fmt.Errorf("a request fills %s, so it cannot be a key of the query", p.macro.text)
		}
	}
	return nil
}

func openMacro(p piece) bool { return p.macro != nil && p.macro.open() }

// endsInDomain reports whether every host that ends in tail is under one owner's domain.
func endsInDomain(tail string) bool {
	host, _, _ := strings.Cut(tail, ":")
	_, domain, _ := strings.Cut(host, ".") // a macro could extend the first label
	_, err := publicsuffix.EffectiveTLDPlusOne(strings.ToLower(domain))
	return err == nil && strings.Trim(domain, "0123456789.") != ""
}
