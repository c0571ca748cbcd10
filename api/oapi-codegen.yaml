package: api
output: routes.gen.go
generate:
  echo-server: true
  models: true
output-options:
  name-normalizer: ToCamelCaseWithInitialisms
additional-imports:
  - package: leeway/internal/airline
  - package: leeway/internal/clock
  - package: leeway/internal/flightplan
  - package: leeway/internal/format
  - package: leeway/internal/geo
  - package: leeway/internal/health
  - package: leeway/internal/job
  - package: leeway/internal/liner
  - package: leeway/internal/problem
  - package: leeway/internal/report
