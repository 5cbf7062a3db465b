// Package consent explains a consent string to a person. It uses the server's own decoders and
// rules, so what it says is what the server reads.
package consent

import (
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"github.com/bidgate/bidgate/internal/privacy/gpp"
	"github.com/bidgate/bidgate/internal/privacy/gvl"
)

// A Report is everything read from one string. Its JSON is the output of --json.
type Report struct {
	Format string `json:"format"` // tcf, gpp, us_privacy or unknown
	Content
	Sections []Section `json:"sections,omitempty"`
	// Problems are the reasons why the server would not take the string at its word.
	Problems []string `json:"problems"`
}

// Content is what a string or a GPP section holds. At most one field is set.
type Content struct {
	TCF       *TCF       `json:"tcf,omitempty"`
	USPrivacy *USPrivacy `json:"us_privacy,omitempty"`
	US        *US        `json:"us,omitempty"`
}

// A Section is one section of a GPP string.
type Section struct {
	ID    int    `json:"id"`
	Name  string `json:"name,omitempty"`
	Title string `json:"title,omitempty"`
	Content
	Error string `json:"error,omitempty"`
}

// USPrivacy is a US privacy string. Each answer is "yes", "no" or "not applicable".
type USPrivacy struct {
	NoticeGiven    string `json:"notice_given"`
	OptedOutOfSale string `json:"opted_out_of_sale"`
	LSPACovered    string `json:"lspa_covered"`
}

// US is a US section of a GPP string.
type US struct {
	Fields   []gpp.Field `json:"fields"`
	Verdicts []Verdict   `json:"verdicts"`
}

// A Verdict is what a US section says of one activity, under the default settings.
type Verdict struct {
	Activity string `json:"activity"`
	Allowed  bool   `json:"allowed"`
	Reason   string `json:"reason,omitempty"`
}

// Read tells the format of s by its first character, and decodes it. It forgives what pasting adds:
// space, quotes, and the escapes of a URL. Vendors are named from lists, which may be nil.
func Read(s string, lists *gvl.Store) *Report {
	s = strings.Trim(s, " \t\r\n\"'\ufeff")
	if unescaped, err := url.PathUnescape(s); err == nil {
		s = unescaped
	}
	r := &Report{Format: "unknown", Problems: []string{}}
	var err error
	switch {
	case s == "":
		r.problem("The string is empty.")
	case s[0] == 'B' || s[0] == 'C':
		r.Format = "tcf"
		if r.TCF, err = r.readTCF(s, lists); err != nil {
			r.problem("Unreadable as TCF: %v. Under GDPR that is consent to nothing.", err)
		}
	case s[0] == 'D':
		r.Format = "gpp"
		r.readGPP(s, lists)
	case s[0] == '1':
		r.Format = "us_privacy"
		if r.USPrivacy, err = readUSPrivacy(s); err != nil {
			r.problem("Unreadable as a US privacy string: %v. The server ignores it.", err)
		}
	default:
		r.problem("This is not a consent string: TCF starts with C, GPP with D, and US privacy with 1.")
	}
	return r
}

func (r *Report) problem(format string, args ...any) {
	r.Problems = append(r.Problems, fmt.Sprintf(format, args...))
}

func (r *Report) readGPP(s string, lists *gvl.Store) {
	g, err := gpp.Parse(s)
	if err != nil {
		r.problem("Unreadable as GPP: %v. Every section counts as missing.", err)
		return
	}
	for _, id := range g.IDs() {
		section := Section{ID: id, Name: gpp.Name(id), Title: gpp.Title(id)}
		text, _ := g.Section(id)
		var err error
		var effect string
		switch {
		case id == gpp.SectionTCF:
			section.TCF, err = r.readTCF(text, lists)
			effect = "Under GDPR that is consent to nothing."
		case id == gpp.SectionUSPrivacy:
			section.USPrivacy, err = readUSPrivacy(text)
			effect = "The server ignores it."
		case gpp.IsUS(id):
			section.US, err = readUS(g, id)
			effect = "When gpp_sid lists it, it denies all that a US section can."
		}
		if err != nil {
			section.Error = err.Error()
			r.problem("Section %d (%s) is unreadable: %v. %s", id, section.Name, err, effect)
		}
		r.Sections = append(r.Sections, section)
	}
}

var usPrivacyForm = regexp.MustCompile(`^1[YN-]{3}$`)

func readUSPrivacy(s string) (*USPrivacy, error) {
	if !usPrivacyForm.MatchString(s) {
		return nil, errors.New("it must be 1 and then three of Y, N and -, in upper case")
	}
	answers := map[byte]string{'Y': "yes", 'N': "no", '-': "not applicable"}
	return &USPrivacy{answers[s[1]], answers[s[2]], answers[s[3]]}, nil
}

var usActivities = []struct {
	name string
	rule gpp.Rule
}{
	{"syncUser", gpp.Sync},
	{"enrichUfpd", gpp.Sync},
	{"transmitEids", gpp.Sync},
	{"transmitUfpd", gpp.UserData},
	{"transmitPreciseGeo", gpp.PreciseGeo},
}

func readUS(g gpp.String, id int) (*US, error) {
	section, err := g.US(id)
	if err != nil {
		return nil, err
	}
	us := &US{Fields: section.Fields()}
	for _, activity := range usActivities {
		why, denied := section.Denies(activity.rule, gpp.Options{})
		us.Verdicts = append(us.Verdicts, Verdict{activity.name, !denied, why})
	}
	return us, nil
}
