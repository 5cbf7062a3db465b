endpoint: http://hb.appush.com/pserver
gvlVendorID: 879
maintainer: {email: support@appush.com}
platform: teqblaze
bid_type: [{imp: [banner, video, native]}]
