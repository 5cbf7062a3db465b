endpoint: "http://rtb.iqzone.com?pid={{.SourceId}}&host={{.Host}}&pbs=1"
maintainer: {email: adops@iqzone.com}
userSync:
  supports: [redirect]
platform: bematterfull
bid_type: [mtype]
response: [{set: {response.cur: USD}}]
