# A malformed request, or one past a limit, is a 400 that names the field or the limit.
config:
  max_request_size: 2000
  compression: {request: {enable_gzip: true}}
  limits: {max_decoded_bytes: 3000, max_json_depth: 10, max_imps: 2, max_bidder_calls: 2, max_aliases: 2, max_eids: 1}
  request_timeout_headers: {request_time_in_queue: X-Queued, request_timeout_in_queue: X-Queue-Limit}
base:
  id: r1
  site: {page: "https://news.example"}
  imp: [&imp {id: top, banner: {w: 300, h: 250}, ext: &ext {alpha: {}}}]

cases:
  - {name: the base is valid, request: {body: {}}, want: {calls: {alpha: [{method: POST}]}}}
  - {name: not JSON, request: {text: '{"id": "r1", "imp": [{"id": top}]}'}, want: {status: 400, has: ["request.imp[0].id", byte 28]}}
  - {name: wrong type, request: {body: {device: {w: wide}}}, want: {status: 400, has: ["request.device.w: must be an integer"]}}
  - {name: wrong type in ext, request: {body: {regs: {ext: {gdpr: "yes"}}}}, want: {status: 400, has: [request.regs.ext.gdpr]}}
  - {name: wrong type in prebid, request: {body: {ext: {prebid: {aliases: {a: 1}}}}}, want: {status: 400, has: [request.ext.prebid.aliases.a]}}
  - {name: wrong type in app, request: {body: {site: null, app: {ext: {prebid: {version: 2}}}}}, want: {status: 400, has: [request.app.ext.prebid.version]}}
  - {name: ext not an object, request: {body: {user: {ext: [1]}}}, want: {status: 400, has: [request.user.ext]}}
  - {name: no id, request: {body: {id: null}}, want: {status: 400, has: ['"id"']}}
  - {name: no imp, request: {body: {imp: []}}, want: {status: 400, has: [request.imp]}}
  - {name: repeated imp id, request: {body: {imp: [*imp, *imp]}}, want: {status: 400, has: ["request.imp[1].id"]}}
  - {name: site and app, request: {body: {app: {id: a}}}, want: {status: 400, has: [exactly one]}}
  - {name: gdpr 2, request: {body: {regs: {gdpr: 2}}}, want: {status: 400, has: [request.regs.gdpr]}}
  - {name: half a format, request: {body: {imp: [{id: a, banner: {format: [{w: 1}]}, ext: *ext}]}}, want: {status: 400, has: ["request.imp[0].banner.format[0]"]}}
  - {name: video without mimes, request: {body: {imp: [{id: a, video: {}, ext: *ext}]}}, want: {status: 400, has: ["request.imp[0].video.mimes"]}}
  - {name: misspelt bidder, request: {body: {imp: [{id: a, banner: {w: 1, h: 1}, ext: {alpah: {}}}]}}, want: {status: 400, has: [alpah]}}
  - {name: alias of nobody, request: {body: {ext: {prebid: {aliases: {a: nobody}}}}}, want: {status: 400, has: [request.ext.prebid.aliases.a]}}
  - {name: unknown encoding, request: {headers: {Content-Encoding: br}, body: {}}, want: {status: 400, has: [Content-Encoding]}}
  - {name: queued too long, request: {headers: {X-Queued: "2", X-Queue-Limit: "1.5"}, body: {}}, want: {status: 408, calls: {alpha: []}}}

  - {name: depth, request: {body: {ext: {a: [[[[[[[[[1]]]]]]]]]}}}, want: {status: 400, has: [limits.max_json_depth]}}
  - {name: imps, request: {body: {imp: [*imp, *imp, *imp]}}, want: {status: 400, has: [limits.max_imps]}}
  - {name: aliases, request: {body: {ext: {prebid: {aliases: {a: alpha, b: alpha, c: alpha}}}}}, want: {status: 400, has: [limits.max_aliases]}}
  - {name: eids, request: {body: {user: {eids: [{source: a}], ext: {eids: [{source: b}]}}}}, want: {status: 400, has: [limits.max_eids]}}
  - name: calls
    request: {body: {imp: [{id: a, banner: {w: 1, h: 1}, ext: {alpha: {}, beta: {}, a: {}}}], ext: {prebid: {aliases: {a: alpha}}}}}
    want: {status: 400, has: [limits.max_bidder_calls], calls: {alpha: []}}
  - name: size
    request: {body: {bcat: &long [&a "Some forty letters to pad the request with", *a, *a, *a, *a, *a, *a, *a, *a, *a], ext: {pad: &longer [*long, *long, *long, *long, *long, *long, *long]}}}
    want: {status: 400, has: [max_request_size]}
  - name: size after gunzip
    request: {gzip: true, body: {ext: {pad: *longer}}}
    want: {status: 400, has: [limits.max_decoded_bytes]}
