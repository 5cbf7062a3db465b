# Not an alias of cadent_aperture_mx, since it keeps its own key in the cookie.
endpoint: https://hb.emxdgt.com
gvlVendorID: 183
maintainer: {email: contactaperturemx@cadent.tv}
userSync:
  iframe:
    url: "https://cs.emxdgt.com/um?ssp=pbs&gdpr={{.GDPR}}&gdpr_consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
    userMacro: $UID
platform: cadent_aperture_mx
