package usersync

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

var macroPattern = regexp.MustCompile(`{{\s*\.(\w*)\s*}}`)

// A template is a sync URL with all but the request's signals filled in.
type template []piece

// A piece is text, or the place of a signal.
type piece struct {
	text    string
	signal  signal
	nested  bool // it is within the redirect URL, so it is escaped once more
	asParam bool // it stands for "param=value&", or for nothing if there is no value
}

// compileURL compiles a bidder's sync URL, with redirect in the place of
// {{.RedirectURL}}. fixed holds the macros whose values are known at load.
func compileURL(syncURL, redirect string, fixed map[string]string) (template, error) {
	inner, err := compileRedirect(redirect, fixed)
	if err != nil {
		return nil, fmt.Errorf("redirect URL: %w", err)
	}
	t, err := parseTemplate(syncURL, fixed, inner)
	if err != nil {
		return nil, err
	}
	u, err := url.Parse(t.fill(&signalValues{}))
	if err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		return nil, errors.New("not an http or https URL")
	}
	return t, nil
}

// compileRedirect adds each signal that the URL lacks, so that /setuid judges by
// the same facts as /cookie_sync did. They go before the last parameter, since
// some bidders append their id to the URL.
func compileRedirect(redirect string, fixed map[string]string) (template, error) {
	query := strings.IndexByte(redirect, '?')
	last := max(query, strings.LastIndexByte(redirect, '&')) + 1
	head, err := parseTemplate(redirect[:last], fixed, nil)
	if err != nil {
		return nil, err
	}
	tail, err := parseTemplate(redirect[last:], fixed, nil)
	if err != nil {
		return nil, err
	}
	var added template
	for s := gdprSignal; s < signalCount && query >= 0; s++ {
		param := signalNames[s].param + "="
		if !strings.Contains(redirect, "?"+param) && !strings.Contains(redirect, "&"+param) {
			added = append(added, piece{signal: s, asParam: true})
		}
	}
	t := slices.Concat(head, added, tail)
	for i := range t {
		t[i].text, t[i].nested = url.QueryEscape(t[i].text), true
	}
	return t, nil
}

func parseTemplate(text string, fixed map[string]string, redirect template) (template, error) {
	var t template
	done := 0
	for _, at := range macroPattern.FindAllStringSubmatchIndex(text, -1) {
		t = append(t, piece{text: text[done:at[0]]})
		done = at[1]
		name := text[at[2]:at[3]]
		if value, ok := fixed[name]; ok {
			t = append(t, piece{text: value})
		} else if s := signalNamed(name); s != noSignal {
			t = append(t, piece{signal: s})
		} else if name == "RedirectURL" && redirect != nil {
			t = append(t, redirect...)
		} else {
			return nil, fmt.Errorf("unknown macro %s", text[at[0]:at[1]])
		}
	}
	return append(t, piece{text: text[done:]}), nil
}

func signalNamed(macro string) signal {
	for s := gdprSignal; s < signalCount; s++ {
		if signalNames[s].macro == macro {
			return s
		}
	}
	return noSignal
}

func (t template) fill(values *signalValues) string {
	var b strings.Builder
	for _, p := range t {
		b.WriteString(p.text)
		value := url.QueryEscape(values[p.signal])
		if p.asParam && value != "" {
			value = signalNames[p.signal].param + "=" + value + "&"
		}
		if p.nested {
			value = url.QueryEscape(value)
		}
		b.WriteString(value)
	}
	return b.String()
}
