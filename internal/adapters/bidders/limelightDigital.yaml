endpoint: "http://ads-pbs.ortb.net/openrtb/{{.PublisherID}}?host={{.Host}}"
maintainer: {email: engineering@project-limelight.com}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all}
params:
  host: {type: string, required: true, pattern: '^.+\..+$', example: ads.example.com}
  publisherId: {type: [integer, string], required: true, pattern: "^[1-9][0-9]*$", minimum: 1, example: 4217}
macros: {Host: $param.host, PublisherID: $param.publisherId}
split: imp
request:
  - floor_currency: USD
  - set: {request.id: "${request.id}-${imp.id}"}
  - drop: [request.ext]
  - drop: [imp.ext]
bid_type: [{imp: [banner, video, audio, native]}]
aliases:
  "9dotsmedialtd":
    endpoint: "http://ads-dot-pbs.ortb.net/openrtb/{{.PublisherID}}"
  adsyield:
    endpoint: "http://ads-pbs.open-adsyield.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  adtg_org:
    endpoint: "http://ads-pbs.rtb.adtarget.org/openrtb/{{.PublisherID}}?host={{.Host}}"
  altstar:
    endpoint: "http://ads-pbs.ads-altstarmedia.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  anzuExchange:
    endpoint: "http://ads-pbs.marketplace-anzu.io/openrtb/{{.PublisherID}}?host={{.Host}}"
  appstock:
    endpoint: "http://ads-pbs.pre.vr-tb.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  embimedia:
    endpoint: "http://ads-pbs.bidder-embi.media/openrtb/{{.PublisherID}}?host={{.Host}}"
  evtech:
    endpoint: "http://ads-pbs.direct.e-volution.ai/openrtb/{{.PublisherID}}?host={{.Host}}"
    userSync:
      iframe:
        url: "https://tracker.direct.e-volution.ai/sync.html?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: "{PLL_USER_ID}"
      redirect:
        url: "https://tracker.direct.e-volution.ai/sync?gdpr={{.GDPR}}&consent={{.GDPRConsent}}&us_privacy={{.USPrivacy}}&redirect={{.RedirectURL}}"
        userMacro: "{PLL_USER_ID}"
  filmzie: {}
  greedygame:
    endpoint: "http://ads-pbs.rtb-greedygame.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  iionads:
    endpoint: "http://ads-pbs.iionads.com/openrtb/{{.PublisherID}}?host={{.Host}}"
    gvlVendorID: 1358
  nuclion:
    endpoint: "http://ads-pbs.rtb-nuclion.io/openrtb/{{.PublisherID}}?host={{.Host}}"
  orangeclickmedia:
    endpoint: "http://ads-pbs.scotty.orangeclickmedia.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  oveeo:
    endpoint: "http://ads-pbs.rtb-oveeo.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  performist:
    endpoint: "http://ads-pbs.performserv.com/openrtb/{{.PublisherID}}"
  pgamrtb:
    endpoint: "http://ads-pbs.pgamrtb.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  rtbdemand:
    endpoint: "http://ads-pbs.ads-rtbdemand.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  smootai:
    endpoint: "http://ads-pbs.ads-smoot.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  streamlyn:
    endpoint: "http://rtba.bidsxchange.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  streamvision:
    endpoint: "http://ads-pbs.adops.streamvisionmedia.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  tgm: {}
  velonium:
    endpoint: "http://ads-pbs.adxvel.com/openrtb/{{.PublisherID}}?host={{.Host}}"
  xtrmqb:
    endpoint: "http://ads-pbs.ortb.tech/openrtb/{{.PublisherID}}?host={{.Host}}"
