endpoint: "http://pbs.kiviads.live/?pid={{.SourceId}}&host={{.Host}}"
maintainer: {email: prebid@kiviads.com}
userSync:
  supports: [redirect]
platform: bematterfull
