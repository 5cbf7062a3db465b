endpoint: http://ssp.dauup.com/pserver
gvlVendorID: 1202
maintainer: {email: audit@edge226.com}
platform: teqblaze
response: [{set: {bid.type: audio}, when: {bid.mtype: 3}}]
