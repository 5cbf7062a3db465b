endpoint: "https://snt1.afront.io/?rsd={{.SourceId}}&sk={{.AccountID}}"
endpointCompression: gzip
maintainer: {email: support@afront.io}
geoscope: [global]
platform: blasto
headers:
  X-Openrtb-Version: "2.5"
  User-Agent: $request.device.ua
  X-Forwarded-For: [$request.device.ip, $request.device.ipv6]
