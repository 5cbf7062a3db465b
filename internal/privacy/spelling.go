package privacy

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/bidgate/bidgate/internal/jsonx"
	"github.com/bidgate/bidgate/internal/typo"
)

// The canonical keys. The readers below map every spelling to them: those of
// Prebid Server Go and Java, of Prebid's requirements and of Prebid.js.
const (
	keyDefaultScope  = "gdpr.default_value"
	keyEEA           = "gdpr.eea_countries"
	keyBasicVendors  = "gdpr.basic_enforcement_vendors"
	keyStrict        = "gdpr.strict_disclosed_vendors_treatment"
	keyMapping       = "gdpr.gvl_mapping." // and a component's name
	keyTreatment     = "gdpr.purpose_one_treatment.enabled"
	keyTreatmentSays = "gdpr.purpose_one_treatment.access_allowed"
	keyEIDConsent    = "gdpr.purpose4.eid.require_consent"
	keyEIDExceptions = "gdpr.purpose4.eid.exceptions"
	keyFeature       = "gdpr.special_feature1"
	keyExempt        = "ccpa.exempt_bidders"
	keyUSEnabled     = "usgeneral.enabled"
	keyUSSkip        = "usgeneral.skip_sids"
	keyUSConsent2    = "usgeneral.allow_personal_data_consent_2"
	keyIPv4Bits      = "ipv4.anon_keep_bits"
	keyIPv6Bits      = "ipv6.anon_keep_bits"
	keyDSADefault    = "dsa.default"
	keyDSAGDPROnly   = "dsa.gdpr_only"

	// These follow a regulation, a purpose or the special feature.
	subEnabled    = ".enabled"
	subChannel    = ".channel_enabled." // and a channel
	subEnforce    = ".enforce_purpose"
	subVendors    = ".enforce_vendors"
	subAlgo       = ".enforce_algo"
	subExceptions = ".vendor_exceptions"
	subSoft       = ".soft_vendor_exceptions"

	// These follow an activity.
	subDefault = ".default"
	subRules   = ".rules"
)

const (
	numPurposes = 10
	algoBasic   = "basic"
	algoFull    = "full"
	usModule    = "iab.usgeneral"
	tcfModule   = "tcfeuv2"
)

func purposeKey(p int) string { return "gdpr.purpose" + strconv.Itoa(p) }

var accountKeys = keys{
	"gdpr":       object(gdprKeys()),
	"ccpa":       object(ccpaKeys()),
	"gvlMapping": readMapping,
	"privacy": object(keys{
		"gdpr":            object(gdprKeys()),
		"ccpa":            object(ccpaKeys()),
		"gvlMapping":      readMapping,
		"allowactivities": objectOf("activity", activityKeys()),
		"modules":         readModules,
		"ipv4":            object(keys{"anon_keep_bits": leaf(keyIPv4Bits, parseInt(0, 32))}),
		"ipv6":            object(keys{"anon_keep_bits": leaf(keyIPv6Bits, parseInt(0, 128))}),
		"dsa": object(keys{
			"default":   leaf(keyDSADefault, parseEmbedded),
			"gdpr_only": leaf(keyDSAGDPROnly, parseBool),
		}),
		"privacysandbox": unused,
	}),
}

// readAccount leaves the account's other keys to their owners.
func readAccount(l *layer, n node) { accountKeys.read(l, n, func(string, node) {}) }

// readHostGDPR reads config.HostGDPR. The engine takes the keys that only a
// host has straight from the struct.
var readHostGDPR = object(gdprKeys().with(keys{
	"tcf2":                              object(purposeKeys().with(keys{"enabled": accepted})),
	"host_vendor_id":                    accepted,
	"non_standard_publishers":           accepted,
	"vendorlist":                        accepted,
	"live_gvl_refresh_interval_seconds": accepted,
}))

func switchKeys(regulation string) keys {
	byChannel := keys{"video": accepted} // the channel of a route that bidgate does not have
	for _, c := range channels {
		byChannel[string(c)] = leaf(regulation+subChannel+string(c), parseBool)
	}
	return keys{
		"enabled":             leaf(regulation+subEnabled, parseBool),
		"channel_enabled":     object(byChannel),
		"integration_enabled": unused,
	}
}

func ccpaKeys() keys {
	return switchKeys("ccpa").with(keys{"exempt_bidders": leaf(keyExempt, parseNames)})
}

func gdprKeys() keys {
	numbered := keys{}
	for p := 1; p <= numPurposes; p++ {
		numbered[fmt.Sprint("p", p)] = purposeReader(p)
		numbered[strconv.Itoa(p)] = purposeReader(p)
	}
	features := keys{"sf1": featureReader(), "1": featureReader(), "sf2": unused, "2": unused}
	return switchKeys("gdpr").with(purposeKeys()).with(keys{
		"default_value":                        leaf(keyDefaultScope, parseScope),
		"eea_countries":                        leaf(keyEEA, parseCountries),
		"basic_enforcement_vendors":            leaf(keyBasicVendors, parseNames),
		"strict_disclosed_vendors_treatment":   leaf(keyStrict, parseBool),
		"gvl_mapping":                          readMapping,
		"purpose_one_treatment_interpretation": readInterpretation,
		"purposes":                             object(numbered),
		"purpose":                              object(numbered),
		"special_features":                     object(features),
		"specialfeature":                       object(features),
		"rules":                                readPrebidJSRules,
		"defaultGdprScope":                     leaf(keyDefaultScope, parseBool),
		"strictStorageEnforcement":             accepted, // nothing is stored without purpose 1 anyway
	})
}

// purposeKeys holds the keys that the host has under gdpr.tcf2 and an account under gdpr.
func purposeKeys() keys {
	k := keys{
		"special_feature1": featureReader(),
		"purpose_one_treatment": object(keys{
			"enabled":        leaf(keyTreatment, parseBool),
			"access_allowed": leaf(keyTreatmentSays, parseBool),
		}),
	}
	for p := 1; p <= numPurposes; p++ {
		k[fmt.Sprint("purpose", p)] = purposeReader(p)
	}
	return k
}

func purposeReader(p int) reader {
	key := purposeKey(p)
	k := keys{
		"enforce_purpose":        enforceReader(key),
		"enforce_vendors":        leaf(key+subVendors, parseBool),
		"enforce_algo":           unlessEmpty(leaf(key+subAlgo, parseChoice(algoFull, algoBasic))),
		"vendor_exceptions":      leaf(key+subExceptions, parseNames),
		"soft_vendor_exceptions": leaf(key+subSoft, parseNames),
	}
	if p == 4 {
		k["eid"] = object(keys{
			"require_consent":     leaf(keyEIDConsent, parseBool),
			"exceptions":          leaf(keyEIDExceptions, parseNames),
			"activity_transition": unused,
		})
	}
	return object(k)
}

func featureReader() reader {
	return object(keys{
		"enforce":           leaf(keyFeature+subEnforce, parseBool),
		"enforce_algo":      unlessEmpty(leaf(keyFeature+subAlgo, parseChoice(algoFull, algoBasic))),
		"vendor_exceptions": leaf(keyFeature+subExceptions, parseNames),
	})
}

// unlessEmpty skips "", which Prebid Server Go reads as not set.
func unlessEmpty(read reader) reader {
	return func(l *layer, n node) {
		if string(n.raw) != `""` {
			read(l, n)
		}
	}
}

// enforceReader reads a boolean, or Java's word that also names the algorithm.
func enforceReader(key string) reader {
	asBool := leaf(key+subEnforce, parseBool)
	return func(l *layer, n node) {
		if _, err := parseBool(n.raw); err == nil || n.null() {
			asBool(l, n)
			return
		}
		word, err := parseChoice("no", algoBasic, algoFull)(n.raw)
		if err != nil {
			l.fail(n, "must be true, false, no, basic or full")
			return
		}
		l.set(key+subEnforce, word != "no", n)
		if word == "no" {
			word = algoBasic
		}
		l.set(key+subAlgo, word, n)
	}
}

func readInterpretation(l *layer, n node) {
	if n.null() {
		l.unset = append(l.unset, keyTreatment, keyTreatmentSays)
		return
	}
	if string(n.raw) == `""` {
		return
	}
	word, ok := parsed(l, n, parseChoice("ignore", "access-allowed", "no-access-allowed"))
	if !ok {
		return
	}
	l.set(keyTreatment, word != "ignore", n)
	if word != "ignore" {
		l.set(keyTreatmentSays, word == "access-allowed", n)
	}
}

func readMapping(l *layer, n node) {
	for _, m := range l.members(n) {
		leaf(keyMapping+strings.ToLower(m.Key), parseInt(0, math.MaxUint16))(l, n.member(m))
	}
}

// prebidJSPurposes maps the purposes of Prebid.js's gdpr.rules to canonical keys.
var prebidJSPurposes = map[string]string{
	"storage":            purposeKey(1),
	"basicAds":           purposeKey(2),
	"personalizedAds":    purposeKey(4),
	"measurement":        purposeKey(7),
	"transmitPreciseGeo": keyFeature,
}

func readPrebidJSRules(l *layer, n node) {
	choose := parseChoice("storage", "basicAds", "personalizedAds", "measurement", "transmitPreciseGeo")
	for _, item := range l.items(n) {
		at := item.member(jsonx.Member{Key: "purpose", Value: l.members(item).Get("purpose")})
		purpose, ok := parsed(l, at, choose)
		if !ok {
			return
		}
		key := prebidJSPurposes[purpose]
		k := keys{
			"purpose":              accepted,
			"enforcePurpose":       leaf(key+subEnforce, parseBool),
			"enforceVendor":        leaf(key+subVendors, parseBool),
			"vendorExceptions":     leaf(key+subExceptions, parseNames),
			"softVendorExceptions": leaf(key+subSoft, parseNames),
		}
		switch key {
		case purposeKey(4):
			k["eidsRequireP4Consent"] = leaf(keyEIDConsent, parseBool)
		case keyFeature:
			k["enforceVendor"], k["softVendorExceptions"] = unused, unused
		}
		object(k)(l, item)
	}
}

func readModules(l *layer, n node) {
	readUS := object(keys{
		"code":    accepted,
		"enabled": leaf(keyUSEnabled, parseBool),
		"config": object(keys{
			"skipSids":                  leaf(keyUSSkip, parseSections),
			"allowPersonalDataConsent2": leaf(keyUSConsent2, parseBool),
		}),
	})
	for _, item := range l.items(n) {
		at := item.member(jsonx.Member{Key: "code", Value: l.members(item).Get("code")})
		code, ok := parsed(l, at, parseText)
		switch {
		case !ok:
		case strings.EqualFold(code, usModule):
			readUS(l, item)
		default:
			l.warn(at, "%q is not a privacy module that has settings, ignored%s", code, typo.Hint(code, []string{usModule}))
		}
	}
}

func activityKeys() keys {
	k := keys{}
	for _, name := range activityNames {
		k[name] = object(keys{"default": leaf(name+subDefault, parseBool), "rules": rulesReader(name + subRules)})
	}
	return k
}
