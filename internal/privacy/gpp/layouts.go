package gpp

import "slices"

// A section is what is known about one section id.
type section struct {
	name, title string
	layout      *layout // of a US section; for usnat, of the version that the encoder writes by default
}

// sections is indexed by id. To support a new state, add its row and raise LastUS.
var sections = [LastUS + 1]section{
	1:  {"tcfeuv1", "EU TCF 1", nil},
	2:  {"tcfeuv2", "EU TCF 2", nil},
	5:  {"tcfcav1", "Canadian TCF", nil},
	6:  {"uspv1", "US privacy string", nil},
	7:  {"usnat", "US national", national2},
	8:  {"usca", "California", california},
	9:  {"usva", "Virginia", state{notice: fSharingNotice, sensitive: first(8), children: 1}.layout()},
	10: {"usco", "Colorado", state{notice: fSharingNotice, sensitive: first(7), children: 1, sub: gpc}.layout()},
	11: {"usut", "Utah", state{notice: fSharingNotice, sensitiveNotice: fSensitiveOptOutNotice, sensitive: utah, children: 1}.layout()},
	12: {"usct", "Connecticut", state{notice: fSharingNotice, sensitive: first(8), children: 3, sub: gpc}.layout()},
	13: {"usfl", "Florida", state{notice: fProcessingNotice, sensitive: first(8), children: 3, consent: fAdditionalData}.layout()},
	14: {"usmt", "Montana", state{notice: fSharingNotice, sensitive: first(8), children: 3, consent: fAdditionalData, sub: gpc}.layout()},
	15: {"usor", "Oregon", usualState(oregon, 3)},
	16: {"ustx", "Texas", usualState(first(8), 1)},
	17: {"usde", "Delaware", usualState(append(first(8), transgender), 5)},
	18: {"usia", "Iowa", state{notice: fProcessingNotice, sensitiveNotice: fIowaSensitiveNotice, sensitive: first(8), children: 1, sub: gpc}.layout()},
	19: {"usne", "Nebraska", usualState(first(8), 1)},
	20: {"usnh", "New Hampshire", usualState(first(8), 3)},
	21: {"usnj", "New Jersey", usualState(append(first(8), transgender, financialLogin), 5)},
	22: {"ustn", "Tennessee", usualState(first(8), 1)},
	23: {"usmn", "Minnesota", usualState(first(8), 1)},
	24: {"usmd", "Maryland", laterState(nil, 0, gpc)},
	25: {"usin", "Indiana", laterState(first(8), 1, sensitiveData)},
	26: {"usky", "Kentucky", laterState(first(8), 1, sensitiveData)},
	27: {"usri", "Rhode Island", laterState(first(8), 1, sensitiveData)},
}

// A layout is the shape of one version of a US section.
type layout struct {
	version int
	opening opening
	core    []field
	// sensitive gives the national meaning of each of the section's sensitive-data values.
	sensitive []category
	sub       subsection
}

// An opening is what comes before the fields of the core.
type opening uint8

const (
	versionField   opening = iota // six bits of version
	sectionHeader                 // the section's id, its version, and the ids of its sub-sections
	optionalHeader                // the specification asks for a header; the reference encoder writes none
)

// A subsection is what may follow the core, after a dot.
type subsection uint8

const (
	noSubsection  subsection = iota
	gpc                      // two bits of type, then the Global Privacy Control
	sensitiveData            // the sensitive-data values, with no type
)

const (
	subsectionID = 1 // in a section header; each layout has one sub-section at most
	gpcType      = 1
)

var (
	national1 = national(1, 12, 2)
	national2 = national(2, 16, 3)
	// national3 follows the comment draft of August 2026.
	national3 = &layout{3, sectionHeader, []field{fMSPAVersion, fMSPANotice, fMSPAOptOut, fMSPAID}, nil, gpc}

	california = &layout{
		version: 1,
		core: []field{
			fSaleNotice, fSharingOptOutNotice, fSensitiveLimitNotice, fSaleOptOut, fSharingOptOut,
			fSensitive(9), fChild(2), fPersonalData, fCovered, fOptOutMode, fServiceProvider,
		},
		sensitive: []category{identityNumbers, financialLogin, preciseGeo, race | religion, mail, genetic, biometric, health, sexLife},
		sub:       gpc,
	}

	utah   = []category{race, religion, sexLife, citizenship, health, genetic, biometric, preciseGeo}
	oregon = append(first(4), transgender, citizenship, nationalOrigin, crimeVictim, genetic, biometric, preciseGeo)
)

// first returns the first n national categories.
func first(n int) []category {
	categories := make([]category, n)
	for i := range categories {
		categories[i] = 1 << i
	}
	return categories
}

func national(version, categories, children int) *layout {
	return &layout{version, versionField, []field{
		fSharingNotice, fSaleNotice, fSharingOptOutNotice, fTargetedNotice, fSensitiveOptOutNotice,
		fSensitiveLimitNotice, fSaleOptOut, fSharingOptOut, fTargetedOptOut, fSensitive(categories),
		fChild(children), fPersonalData, fCovered, fOptOutMode, fServiceProvider,
	}, first(categories), gpc}
}

// state holds the ways in which sections 9 to 23 differ. A field left zero is one the state lacks.
type state struct {
	notice, sensitiveNotice, consent field
	sensitive                        []category
	children                         int
	sub                              subsection
}

func (s state) layout() *layout {
	return &layout{1, versionField, present(
		s.notice, fSaleNotice, fTargetedNotice, s.sensitiveNotice, fSaleOptOut, fTargetedOptOut,
		fSensitive(len(s.sensitive)), fChild(s.children), s.consent, fCovered, fOptOutMode, fServiceProvider,
	), s.sensitive, s.sub}
}

func usualState(sensitive []category, children int) *layout {
	return state{notice: fProcessingNotice, sensitive: sensitive, children: children, consent: fAdditionalData, sub: gpc}.layout()
}

// laterState is the layout of the sections from 24 on.
func laterState(sensitive []category, children int, sub subsection) *layout {
	return &layout{1, optionalHeader, present(
		fMSPAVersion, fCovered, fMSPAMode, fProcessingNotice, fSaleNotice, fTargetedNotice,
		fSaleOptOut, fTargetedOptOut, fChild(children), fAdditionalData,
	), sensitive, sub}
}

func present(fields ...field) []field {
	return slices.DeleteFunc(fields, func(f field) bool { return f.count == 0 })
}

func (l *layout) coreBits() (n int) {
	for _, f := range l.core {
		n += f.count * f.kind.width
	}
	return n
}

// fields returns the fields of the core and of a sensitive-data sub-section.
func (l *layout) fields() []field {
	if l.sub == sensitiveData {
		return append(slices.Clone(l.core), fSensitive(len(l.sensitive)))
	}
	return l.core
}
