endpoint: https://rtb.zentotem.net/bid?sspuid=cqlnvfk00bhs0b6rci6g
endpointCompression: gzip
maintainer: {email: support@zentotem.net}
modifyingVastXmlAllowed: true
capabilities: {site: &all {mediaTypes: [banner, video, native]}, app: *all}
hook: zentotem
bid_type: [mtype]
