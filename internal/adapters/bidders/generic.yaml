# Plain OpenRTB with any params. A host gives it a code and an endpoint with adapters.CODE.aliasOf.
whiteLabelOnly: true
openrtb: {version: "2.6", gpp-supported: true}
capabilities: {site: &all {mediaTypes: [banner, video, audio, native]}, app: *all, dooh: *all}
