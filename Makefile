VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
TOOLS := $(CURDIR)/.tools
LINTER_VERSION := 2.12.2
LINTER_HOME := $(TOOLS)/golangci-lint-$(LINTER_VERSION)
LINTER := $(LINTER_HOME)/bin/golangci-lint
PLATFORM := $(shell go env GOOS)_$(shell go env GOARCH)
RELEASE := leeway_$(VERSION)_$(PLATFORM)
RELEASE_FLAGS ?= -trimpath

# Tools that are installed here come before the machine's own.
export PATH := $(TOOLS)/bin:$(PATH):$(shell go env GOPATH)/bin

.PHONY: build demo dist study bench bench-data test race race-build test-tools lint lint-tool generate clean

## build: write bin/leeway, and install HiGHS unless it is found
build:
	CGO_ENABLED=0 go build -ldflags "-X main.version=$(VERSION)" -o bin/leeway ./cmd/leeway
	bin/leeway install-solver --if-missing

## demo: run the made-up hub carrier's bad day through the HTTP API
demo: build
	bin/leeway example hub | bin/leeway solve - --time-limit 10s

## dist: write dist/leeway_VERSION_OS_ARCH.tar.gz, which solves wherever it is unpacked
dist:
	rm -rf dist/$(RELEASE)
	CGO_ENABLED=0 go build $(RELEASE_FLAGS) -ldflags "-s -w -X main.version=$(VERSION)" -o dist/$(RELEASE)/leeway ./cmd/leeway
	dist/$(RELEASE)/leeway install-solver --into dist/$(RELEASE)
	deploy/notices.sh > dist/$(RELEASE)/Go-NOTICES.txt
	cp -R NOTICE README.md CONTRIBUTING.md openapi.yaml docs examples dist/$(RELEASE)
	rm dist/$(RELEASE)/examples/*.go
	tar -C dist -czf dist/$(RELEASE).tar.gz $(RELEASE)
	rm -r dist/$(RELEASE)

## study: print the tables of docs/studies.md
study: build
	CGO_ENABLED=0 go run ./test/study

## bench: run the benchmarks of docs/benchmarks.md; BENCH holds the driver's arguments
bench: build
	CGO_ENABLED=0 go run ./test/bench $(BENCH)

## bench-data: download the public data of the benchmarks into .data
bench-data:
	test/days/download.sh .data

# The summary names each test that failed or was skipped, and why. Go's cache of results cannot see what child processes read.
GO_TEST := gotestsum --format pkgname --format-hide-empty-pkg -- -count=1 -timeout 20m

## test: set up what the tests need, and run them
test: test-tools build
	CGO_ENABLED=0 $(GO_TEST) ./...

# All tests of these packages run under the race detector.
RACE_PACKAGES := ./api ./worker ./internal/bounded ./internal/store ./internal/webhook
# These would take minutes there, so only the tests that match below do.
RACE_SLOW_PACKAGES := ./test/service ./internal/airline/aircraft ./internal/airline/solve ./internal/airline/truecost
RACE_SERVICE_TESTS := NoGoroutine|EventsReplay|QueuedJob|FullRedis|RedisIsAway|SIGTERM|FirstRelease
RACE_SEARCH_TESTS := Stopped|AStopReturns|Hints|NoPlanBeats|MethodsForAllSizes|SeveralCores|KeepsItsPromises

## race: test the service and the searches for data races and leaked goroutines; it needs a C compiler
race: test-tools build
	CGO_ENABLED=1 $(GO_TEST) -race -short $(RACE_PACKAGES)
	CGO_ENABLED=1 $(GO_TEST) -race -short -run '$(RACE_SERVICE_TESTS)|$(RACE_SEARCH_TESTS)' $(RACE_SLOW_PACKAGES)

# Fills Go's cache with what `make race` compiles, and no more.
race-build:
	CGO_ENABLED=1 go list -race -test -export ./cmd/leeway $(RACE_PACKAGES) $(RACE_SLOW_PACKAGES) >/dev/null

test-tools:
	@test/setup.sh $(TOOLS)

## lint: go vet, golangci-lint, and the console's types
lint: lint-tool
	CGO_ENABLED=0 go vet ./...
	CGO_ENABLED=0 $(LINTER) run --allow-parallel-runners
	api/console/typecheck.sh

lint-tool: $(LINTER)

# conda-forge's build arrives in seconds, where compiling takes minutes.
$(LINTER):
	if command -v micromamba >/dev/null; then \
		micromamba create --quiet --yes --prefix $(LINTER_HOME) --channel conda-forge golangci-lint=$(LINTER_VERSION); \
	else \
		GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$(LINTER_VERSION); \
	fi

## generate: follow a change to internal/spec/parts
generate:
	go generate ./internal/spec && go generate ./api

clean:
	rm -rf bin dist .tools
