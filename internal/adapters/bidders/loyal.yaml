endpoint: https://us-east-1.loyal.app/pserver
maintainer: {email: hello@loyal.app}
geoscope: [USA]
platform: teqblaze
bid_type: [$bid.ext.prebid.type]
