VERSION  ?= $(shell git describe --tags --always --dirty 2>/dev/null)
REVISION ?= $(shell git rev-parse HEAD 2>/dev/null)
TARGETS  ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64

stamp := github.com/bidgate/bidgate/internal/version
build := CGO_ENABLED=0 go build -trimpath -ldflags '-s -w -X $(stamp).version=$(VERSION) -X $(stamp).revision=$(REVISION)'

.PHONY: build test lint generate bench dist clean

build: ## bin/bidgate, for this machine
	$(build) -o bin/bidgate .

test:
	go test ./...

lint: ## needs golangci-lint v2, and npm ci
	go vet -tags shared ./...
	golangci-lint run
	npm run --silent lint

generate: ## the pages and schemas that are made from the code
	go test ./internal/config -run Generated -update
	go test ./internal/server -run MetricsPage -update
	go test ./internal/tools/bidders -update
	go test ./internal/cli -run Manual -update

bench: ## whole auctions, through the real binary; it needs two idle cores
	go test ./bench -run '^$$' -bench 'Auction|RealBidders|Cores|Overload' -benchtime 1x

dist: ## an archive in dist/ for each of TARGETS, and their checksums
	rm -rf dist
	set -e; for target in $(TARGETS); do \
		name=bidgate_$(VERSION)_$${target%/*}_$${target#*/}; \
		GOOS=$${target%/*} GOARCH=$${target#*/} $(build) -o dist/$$name/bidgate .; \
		cp LICENSE README.md dist/$$name/; \
		tar -C dist -czf dist/$$name.tar.gz $$name; \
		rm -r dist/$$name; \
	done
	cd dist && shasum -a 256 *.tar.gz > SHA256SUMS

clean:
	rm -rf bin dist
