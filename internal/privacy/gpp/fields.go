package gpp

// A slot is where a decoded value is kept. Fields that sections name differently but that mean the
// same share a slot, which is what lets one rule judge every section.
type slot uint8

const (
	sharingNotice slot = iota
	saleOptOutNotice
	sharingOptOutNotice
	targetedOptOutNotice
	sensitiveOptOutNotice
	sensitiveLimitNotice
	saleOptOut
	sharingOptOut
	targetedOptOut
	personalDataConsent
	coveredTransaction
	optOutOptionMode
	serviceProviderMode
	mspaVersion
	mspaMode
	mspaNotice
	mspaOptOut
	mspaID
	sensitive // the first of maxSensitive, in the section's own order

	child = sensitive + maxSensitive // the first of maxChild
	slots = child + maxChild

	maxSensitive = 16
	maxChild     = 5
)

// The values of two-bit fields. The fourth, 3, is undefined.
const (
	notApplicable = 0

	given, notGiven       = 1, 2
	optedOut, notOptedOut = 1, 2
	refused, consented    = 1, 2
	yes, no               = 1, 2

	modeServiceProvider = 2
	// The notice of usnat 3 is the other way round from all the others.
	mspaNotGiven, mspaGiven = 1, 2
)

// A kind is a type of field: its size, and what its values mean.
type kind struct {
	width    int
	meanings []string // by value; none for a plain number
	// What the encoder writes for true, for false, and for a field that is left out.
	ifTrue, ifFalse, usual int
}

func choice(one, two string, ifTrue, usual int) *kind {
	return &kind{2, []string{"not applicable", one, two, "undefined"}, ifTrue, 3 - ifTrue, usual}
}

var (
	notice  = choice("given", "not given", given, given)
	optOut  = choice("opted out", "did not opt out", optedOut, notOptedOut)
	consent = choice("no consent", "consent", consented, notApplicable)
	yesNo   = choice("yes", "no", yes, notApplicable)
	// Some states ask for consent to sensitive data and some offer an opt-out. In both, 1 is the no.
	permission = choice("refused", "allowed", consented, notApplicable)
)

// A field is one named value of a section, or a list of them in neighbouring slots.
type field struct {
	name  string // the specification's, in snake case
	kind  *kind
	slot  slot
	count int
}

var (
	fSharingNotice         = field{"sharing_notice", notice, sharingNotice, 1}
	fProcessingNotice      = field{"processing_notice", notice, sharingNotice, 1}
	fSaleNotice            = field{"sale_opt_out_notice", notice, saleOptOutNotice, 1}
	fSharingOptOutNotice   = field{"sharing_opt_out_notice", notice, sharingOptOutNotice, 1}
	fTargetedNotice        = field{"targeted_advertising_opt_out_notice", notice, targetedOptOutNotice, 1}
	fSensitiveOptOutNotice = field{"sensitive_data_processing_opt_out_notice", notice, sensitiveOptOutNotice, 1}
	fIowaSensitiveNotice   = field{"sensitive_data_opt_out_notice", notice, sensitiveOptOutNotice, 1}
	fSensitiveLimitNotice  = field{"sensitive_data_limit_use_notice", notice, sensitiveLimitNotice, 1}

	fSaleOptOut     = field{"sale_opt_out", optOut, saleOptOut, 1}
	fSharingOptOut  = field{"sharing_opt_out", optOut, sharingOptOut, 1}
	fTargetedOptOut = field{"targeted_advertising_opt_out", optOut, targetedOptOut, 1}

	fPersonalData   = field{"personal_data_consents", consent, personalDataConsent, 1}
	fAdditionalData = field{"additional_data_processing_consent", consent, personalDataConsent, 1}

	fCovered         = field{"mspa_covered_transaction", choice("yes", "no", yes, no), coveredTransaction, 1}
	fOptOutMode      = field{"mspa_opt_out_option_mode", yesNo, optOutOptionMode, 1}
	fServiceProvider = field{"mspa_service_provider_mode", yesNo, serviceProviderMode, 1}
	fMSPAVersion     = field{"mspa_version", &kind{width: 6, usual: 1}, mspaVersion, 1}
	fMSPANotice      = field{"mspa_notice", choice("not given", "given", mspaGiven, mspaGiven), mspaNotice, 1}
	fMSPAOptOut      = field{"mspa_opt_out", optOut, mspaOptOut, 1}
	fMSPAID          = field{"mspa_id", &kind{width: 14}, mspaID, 1}
	fMSPAMode        = field{"mspa_mode", &kind{
		width: 2, meanings: []string{"not applicable", "opt-out option", "service provider", "undefined"},
	}, mspaMode, 1}
)

func fSensitive(count int) field {
	return field{"sensitive_data_processing", permission, sensitive, count}
}

func fChild(count int) field {
	return field{"known_child_sensitive_data_consents", consent, child, count}
}

// A category is a set of kinds of sensitive data, in the order of the national section.
type category uint16

const (
	race category = 1 << iota
	religion
	health
	sexLife
	citizenship
	genetic
	biometric
	preciseGeo
	identityNumbers
	financialLogin
	union
	mail
	consumerHealth
	crimeVictim
	nationalOrigin
	transgender
)

var categoryNames = [maxSensitive]string{
	"racial or ethnic origin", "religion", "health", "sex life", "citizenship", "genetic data",
	"biometric data", "precise geolocation", "identity numbers", "financial log-ins",
	"union membership", "mail and messages", "consumer health", "crime victim status",
	"national origin", "transgender status",
}
