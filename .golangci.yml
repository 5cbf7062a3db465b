version: "2"

run:
  build-tags: [shared]

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bodyclose
    - copyloopvar
    - durationcheck
    - errorlint
    - forbidigo
    - gosec
    - misspell
    - nilnesserr
    - nolintlint
    - revive
    - unconvert
    - usestdlibvars
  settings:
    forbidigo:
      forbid:
        - {pattern: '^rapid\.(Make)?Check$', msg: 'use property.Check, which fixes the seed'}
    gosec:
      excludes:
        - G104 # errcheck's job
        - G115 # fires on every integer conversion, and the codecs are made of them
        - G304 # reading the files that config and arguments name is the job
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets: [std-error-handling]
    rules:
      - path: ^internal/jsonx/ # its package comment says where unsafe is used, and why
        text: G103
      - path: _test\.go|^internal/test(rig|db)/
        linters: [gosec]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/bidgate/bidgate]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
