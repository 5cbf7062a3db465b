endpoint: "https://pbid.lemmamedia.com/lemma/servad?src=prebid&pid={{.PublisherID}}&aid={{.AdUnit}}"
endpointCompression: gzip
maintainer: {email: support@lemmatechnologies.com}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video]}, app: *all}
userSync:
  iframe:
    url: "https://sync.lemmadigital.com/setuid?publisher=850&redirect={{.RedirectURL}}"
    userMacro: "${UUID}"
params:
  pid: {type: integer, required: true, example: 4217}
  aid: {type: integer, required: true, example: 4217}
  latitude: {personal: location}
  longitude: {personal: location}
hook: first_seat
macros:
  PublisherID: {first: [$request.imp.0.ext.bidder.pid, 0]}
  AdUnit: {first: [$request.imp.0.ext.bidder.aid, 0]}
bid_type: [{value: video, when: request.imp.0.video}, banner]
