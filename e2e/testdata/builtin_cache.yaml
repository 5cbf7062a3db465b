# The server as its own cache, open to writes.
config:
  cache: {allow_public_write: true, allow_setting_keys: true, max_value_bytes: 40}

cases:
  - name: a write
    request: {path: /cache, body: {puts: [{type: xml, value: <VAST/>, key: video}, {type: json, value: {adm: ad}, key: banner}, {type: json, value: 1, key: video}]}}
    want: {body: {responses: [{uuid: video}, {uuid: banner}, {uuid: ""}]}}
  - name: XML cannot run scripts
    request: {path: "/cache?uuid=video", headers: {Origin: "https://player.example"}}
    want:
      body: <VAST/>
      headers: {Content-Type: application/xml, Content-Security-Policy: ~sandbox, Access-Control-Allow-Origin: "https://player.example"}
      metrics: {'cache_reads_total{result="hit"}': 1}
  - name: entries outlive a reload
    files: {accounts/new.json: {}}
    request: {path: "/cache?uuid=banner"}
    want: {body: {adm: ad}, headers: {Content-Type: application/json}}
  - name: a value that is too large
    request: {path: /cache, body: {puts: [{type: json, value: 1, key: first}, {type: xml, value: <VAST>more than forty bytes of it are here</VAST>}]}}
    want: {status: 400, has: ["puts[1].value", cache.max_value_bytes]}
  - {name: and nothing of that call was stored, request: {path: "/cache?uuid=first"}, want: {status: 404}}
  - {name: no uuid, request: {path: /cache}, want: {status: 400, has: [uuid]}}
  - {name: XML that is no string, request: {path: /cache, body: {puts: [{type: xml, value: {}}]}}, want: {status: 400, has: ["puts[0].value"]}}
  - {name: no value, request: {path: /cache, body: {puts: [{type: json}]}}, want: {status: 400, has: ["puts[0].value"]}}
  - {name: a negative lifetime, request: {path: /cache, body: {puts: [{type: json, value: 1, ttlseconds: -1}]}}, want: {status: 400, has: [ttlseconds]}}
