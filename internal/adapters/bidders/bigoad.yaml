endpoint: "https://api.imotech.tech/Ad/GetAdOut?sspid={{.SspId}}"
endpointCompression: gzip
maintainer: {email: bigoads-prebid@bigo.sg}
geoscope: [USA, RUS, JPN, BRA, KOR, IDN, TUR, SAU, MEX]
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
params:
  sspid: {type: string, required: true, example: "4217"}
hook: first_seat
macros: {SspId: $param.sspid}
headers: {X-Openrtb-Version: "2.5"}
request: [{set: {imp.ext: $param}, when: hook.first_imp}]
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
