endpoint: http://ib.adnxs.com/openrtb2
maintainer: {email: support@mediafuse.com}
platform: appnexus
