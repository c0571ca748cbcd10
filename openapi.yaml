openapi: 3.1.0
info:
  title: Leeway
  version: "1"
  summary: Recovery plans for disrupted airline and container line schedules.
  description: |
    Post a schedule and what went wrong with it, and read back several legal, priced recovery plans, cheapest first.

    - Times are RFC 3339 with any offset on input, and UTC on output. A space may stand for the `T`. In a scenario, seconds are dropped.
    - A period includes its `start` and excludes its `end`.
    - Money is in one currency of your choice. The default prices are US dollars.
    - A field that is unknown or repeated is an error. An optional field set to `null` counts as left out; a job warns of it if it is a number.
    - A body is at most 32 MiB, in UTF-8 or UTF-16, with or without a byte-order mark.
    - A query parameter that is unknown or repeated is a 400.
    - Errors are RFC 9457 problems. A 422 points at each mistake.
security:
  - apiKey: []
  - {}
tags:
  - {name: jobs, description: "Submit a disrupted schedule, follow the search, and end it."}
  - {name: alternatives, description: The plans that a job has found.}
  - {name: tools, description: Answers that need no job.}
  - {name: operation, description: Health and monitoring.}

paths:
  /v1/jobs:
    post:
      operationId: submitJob
      tags: [jobs]
      summary: Submit a job
      description: Checks the request and queues it. A request that is refused queues nothing.
      parameters:
        - name: Idempotency-Key
          in: header
          description: >-
            Makes a retry safe. While the job exists, the same key and request give the same job;
            the same key with another request is a 422.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: validate_only
          in: query
          description: Check the request and queue nothing.
          schema: {type: boolean, default: false}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/JobRequest"}
            examples:
              late:
                summary: A late flight, with a spare aircraft at hand (made up)
                value:
                  time_limit_seconds: 10
                  airline:
                    window: {start: "2027-03-01T06:00:00Z", end: "2027-03-02T06:00:00Z"}
                    fleets: [{id: A320, seats: {economy: 180}}]
                    aircraft: [{id: OY-AAA, fleet: A320}, {id: OY-AAB, fleet: A320, airport: CPH}]
                    flights:
                      - {id: LW1, origin: OSL, destination: CPH, departure: "2027-03-01T07:00:00Z", arrival: "2027-03-01T08:10:00Z", aircraft: OY-AAA}
                      - {id: LW2, origin: CPH, destination: ARN, departure: "2027-03-01T08:50:00Z", arrival: "2027-03-01T10:00:00Z", aircraft: OY-AAA}
                      - {id: LW3, origin: ARN, destination: CPH, departure: "2027-03-01T10:40:00Z", arrival: "2027-03-01T11:50:00Z", aircraft: OY-AAA}
                    itineraries: [{id: I1, passengers: 150, flights: [LW2]}]
                    disruptions: [{type: flight_delayed, flight: LW1, minutes: 120}]
      responses:
        "200":
          description: With `validate_only`, the request is sound.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Validation"}
        "202":
          description: The job is stored and queued. This reply alone shows a generated webhook secret.
          headers:
            Location: {description: The job's path., required: true, schema: {type: string}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Job"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "408": {$ref: "#/components/responses/Timeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}
    get:
      operationId: listJobs
      tags: [jobs]
      summary: List jobs, newest first
      parameters:
        - {name: status, in: query, description: Only jobs with this status., schema: {$ref: "#/components/schemas/Status"}}
        - {name: limit, in: query, description: The most jobs on a page., schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
        - {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string, pattern: "^job_[0-9a-f]{32}$"}}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/JobPage"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    get:
      operationId: getJob
      tags: [jobs]
      summary: Get a job
      parameters:
        - name: wait
          in: query
          description: Hold the reply until the job ends, for at most this many seconds. More than 60 counts as 60.
          schema: {type: number, format: double, minimum: 0, default: 0}
      responses:
        "200": {$ref: "#/components/responses/Job"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}
    delete:
      operationId: deleteJob
      tags: [jobs]
      summary: Stop a job and forget it
      description: No webhook is sent for it afterwards.
      responses:
        "204": {description: The job is gone.}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/request:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    get:
      operationId: getRequest
      tags: [jobs]
      summary: Get the request as accepted
      description: Its times are in UTC, and its webhook has no secret.
      responses:
        "200": {$ref: "#/components/responses/JobRequest"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/stop:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    post:
      operationId: stopJob
      tags: [jobs]
      summary: End the search and keep the best so far
      description: >-
        The job ends as `succeeded`, or as `cancelled` if it had no plan yet. The reply waits up to 3 s for that.
        A job that has ended stays as it is.
      responses:
        "200": {$ref: "#/components/responses/Job"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/events:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    get:
      operationId: streamEvents
      tags: [jobs]
      summary: Follow a job as server-sent events
      description: |
        Each event's `data` is the whole job, with its best alternatives so far, and its `id` counts from 1.
        The names are `job.queued`, `job.running` and `job.progress`, then exactly one of `job.succeeded`,
        `job.failed` and `job.cancelled`, after which the stream closes. A latecomer gets the last 100 events first.
      parameters:
        - {name: Last-Event-ID, in: header, description: Send only the events after this one., schema: {type: integer, minimum: 0, maximum: 1000000000}}
      responses:
        "200":
          description: The stream.
          content:
            text/event-stream: {}
        "204": {description: "`Last-Event-ID` names the final event, so none is left."}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/deliveries:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    get:
      operationId: listDeliveries
      tags: [jobs]
      summary: List the webhook's attempts
      responses:
        "200": {$ref: "#/components/responses/Deliveries"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}
    post:
      operationId: redeliver
      tags: [jobs]
      summary: Send the webhook again
      description: Sends at once, with the same `webhook-id`, and starts the retries afresh.
      responses:
        "202": {$ref: "#/components/responses/Deliveries"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    get:
      operationId: listAlternatives
      tags: [alternatives]
      summary: Get the ranked alternatives
      description: While the job runs, these are the best so far.
      responses:
        "200":
          description: The baseline, the alternatives and how each setting did.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Results"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives/{alternative}:
    parameters: [{$ref: "#/components/parameters/JobID"}, {$ref: "#/components/parameters/AlternativeID"}]
    get:
      operationId: getAlternative
      tags: [alternatives]
      summary: Get one alternative
      responses:
        "200":
          description: The alternative.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Alternative"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives/{alternative}/gantt.svg:
    parameters: [{$ref: "#/components/parameters/JobID"}, {$ref: "#/components/parameters/AlternativeID"}]
    get:
      operationId: getGantt
      tags: [alternatives]
      summary: Draw an alternative as a Gantt chart
      responses:
        "200":
          description: One row for each aircraft or vessel.
          content:
            image/svg+xml: {schema: {type: string}}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives/{alternative}/map.geojson:
    parameters: [{$ref: "#/components/parameters/JobID"}, {$ref: "#/components/parameters/AlternativeID"}]
    get:
      operationId: getMap
      tags: [alternatives]
      summary: Draw an alternative as a map
      responses:
        "200":
          description: A GeoJSON FeatureCollection.
          content:
            application/geo+json: {schema: {type: object}}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives/{alternative}/changes.csv:
    parameters: [{$ref: "#/components/parameters/JobID"}, {$ref: "#/components/parameters/AlternativeID"}]
    get:
      operationId: getChanges
      tags: [alternatives]
      summary: List an alternative's changes for a spreadsheet
      responses:
        "200":
          description: One row for each change.
          content:
            text/csv: {schema: {type: string}}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives/{alternative}/news.csv:
    parameters: [{$ref: "#/components/parameters/JobID"}, {$ref: "#/components/parameters/AlternativeID"}]
    get:
      operationId: getNewsCSV
      tags: [alternatives]
      summary: List an airline plan's news for a spreadsheet
      parameters:
        - name: station
          in: query
          description: Only what concerns this airport.
          schema: {type: string, minLength: 1, maxLength: 200}
      responses:
        "200":
          description: One row for each thing that differs from the announced plan, or without one from the schedule.
          content:
            text/csv: {schema: {type: string}}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/alternatives/{alternative}/news.asm:
    parameters: [{$ref: "#/components/parameters/JobID"}, {$ref: "#/components/parameters/AlternativeID"}]
    get:
      operationId: getNewsASM
      tags: [alternatives]
      summary: Get an airline plan's news as IATA ad hoc schedule messages
      parameters:
        - name: station
          in: query
          description: Only what concerns this airport.
          schema: {type: string, minLength: 1, maxLength: 200}
      responses:
        "200":
          description: The messages, with an empty line between two. Empty if there is no news of flights or ferries.
          content:
            text/plain: {schema: {type: string}}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/jobs/{id}/next:
    parameters: [{$ref: "#/components/parameters/JobID"}]
    post:
      operationId: submitNextJob
      tags: [jobs]
      summary: Carry on from a job that has ended
      description: >-
        Makes a new request from the job's own and the update, and submits it. The new request stands alone.
        A mistake points into the update if it lies there, and else into the new request.
      parameters:
        - name: Idempotency-Key
          in: header
          description: As for a first job.
          schema: {type: string, minLength: 1, maxLength: 255}
        - name: validate_only
          in: query
          description: Check the new request and queue nothing.
          schema: {type: boolean, default: false}
        - name: alternative
          in: query
          description: As in an update, for a body of movement messages.
          schema: {type: string, minLength: 1, maxLength: 200}
        - name: now
          in: query
          description: As in an update, for a body of movement messages.
          schema: {type: string, minLength: 1, maxLength: 200}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/JobUpdate"}
            example: {alternative: a1, now: "2027-03-02T06:00:00Z"}
          text/plain:
            schema: {type: string, description: "IATA movement messages alone, as in an update's `movements`."}
      responses:
        "200":
          description: With `validate_only`, the new request is sound.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Validation"}
        "202":
          description: The new job is stored and queued. It names this one as its `previous_job`.
          headers:
            Location: {description: The new job's path., required: true, schema: {type: string}}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Job"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "408": {$ref: "#/components/responses/Timeout"}
        "409":
          description: The job has not ended.
          content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/evaluations:
    post:
      operationId: evaluatePlan
      tags: [tools]
      summary: Price a plan of your own
      description: >-
        Says what the plan costs and which rules it breaks. A plan with no `passengers` list has its passengers rebooked;
        one with no `crews` list has its crews taken off cancelled flights.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Evaluation"}
      responses:
        "200":
          description: The plan, priced. It is legal if `broken_rules` is empty.
          content:
            application/json:
              schema:
                allOf: [{$ref: "#/components/schemas/Alternative"}]
                required: [broken_rules]
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "408": {$ref: "#/components/responses/Timeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}

  /v1/flight-plans:
    post:
      operationId: planFlight
      tags: [tools]
      summary: Plan one flight at several cost indices
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/FlightPlanRequest"}
            example: {aircraft_type: A320, origin: CPH, destination: FCO, cost_indices: [0, 30, 100]}
      responses:
        "200":
          description: One plan for each cost index.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/FlightPlanResponse"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "408": {$ref: "#/components/responses/Timeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}

  /v1/imports:
    get:
      operationId: listFormats
      tags: [tools]
      summary: List the formats that can be imported, with their options
      security: []
      responses:
        "200":
          description: The formats.
          content:
            application/json:
              schema:
                type: object
                required: [formats]
                properties:
                  formats: {type: array, items: {$ref: "#/components/schemas/ImportFormat"}}

  /v1/imports/{format}/template:
    parameters: [{$ref: "#/components/parameters/Format"}]
    get:
      operationId: getTemplate
      tags: [tools]
      summary: Get a file to fill in
      description: A workbook for `xlsx`, and a zip of tables for `csv`. The other formats have none.
      security: []
      responses:
        "200":
          description: The template.
          content:
            application/octet-stream: {schema: {type: string, format: binary}}
        "404": {$ref: "#/components/responses/NotFound"}

  /v1/imports/{format}:
    parameters: [{$ref: "#/components/parameters/Format"}]
    post:
      operationId: importFile
      tags: [tools]
      summary: Turn a file into a job request
      description: Nothing is queued.
      parameters:
        - name: options
          in: query
          description: The format's options, each a parameter of its own, as in `?time_zone=UTC`. `GET /v1/imports` lists them, and says which may be repeated.
          style: form
          explode: true
          schema: {type: object, additionalProperties: {type: string}}
        - name: Content-Disposition
          in: header
          description: The file's name, as in `attachment; filename="flights.csv"`. Messages use it.
          schema: {type: string, maxLength: 1000}
      requestBody:
        required: true
        description: The file, a zip of the folder, or a form of several files.
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              description: The files may be in fields of any name. Other fields are options.
              required: [files]
              properties:
                files: {type: array, minItems: 1, items: {type: string, format: binary}}
      responses:
        "200":
          description: A request, ready for `POST /v1/jobs`.
          headers:
            Leeway-Warnings:
              description: What was untidy in the file, as a JSON list of notes in ASCII. Absent if nothing was.
              schema: {type: string}
          content:
            application/json:
              schema: {$ref: "#/components/schemas/JobRequest"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "408": {$ref: "#/components/responses/Timeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}

  /v1/imports/{format}/preview:
    parameters: [{$ref: "#/components/parameters/Format"}]
    post:
      operationId: previewImport
      tags: [tools]
      summary: See what an import reads as what
      description: Takes what an import takes. A mistake in the file or the options is part of the answer, not a 422.
      parameters:
        - name: options
          in: query
          description: The format's options, each a parameter of its own, as in `?time_zone=UTC`. `GET /v1/imports` lists them, and says which may be repeated.
          style: form
          explode: true
          schema: {type: object, additionalProperties: {type: string}}
        - name: Content-Disposition
          in: header
          description: The file's name, as in `attachment; filename="flights.csv"`. Messages use it.
          schema: {type: string, maxLength: 1000}
      requestBody:
        required: true
        description: The file, a zip of the folder, or a form of several files.
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              description: The files may be in fields of any name. Other fields are options.
              required: [files]
              properties:
                files: {type: array, minItems: 1, items: {type: string, format: binary}}
      responses:
        "200":
          description: The request or the mistakes, with all warnings, and for tables each column's meaning.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ImportReading"}
        "400": {$ref: "#/components/responses/Malformed"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "408": {$ref: "#/components/responses/Timeout"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "422": {$ref: "#/components/responses/Invalid"}
        "429": {$ref: "#/components/responses/TooMany"}

  /v1/examples:
    get:
      operationId: listExamples
      tags: [tools]
      summary: List the made-up example requests
      security: []
      responses:
        "200":
          description: The examples.
          content:
            application/json:
              schema:
                type: object
                required: [examples]
                properties:
                  examples:
                    type: array
                    items:
                      type: object
                      required: [name, title, description]
                      properties:
                        name: {type: string}
                        title: {type: string}
                        description: {type: string}

  /v1/examples/{name}:
    get:
      operationId: getExample
      tags: [tools]
      summary: Get an example request
      security: []
      parameters:
        - {name: name, in: path, required: true, description: A name from the list., schema: {type: string}, example: hub}
      responses:
        "200": {$ref: "#/components/responses/JobRequest"}
        "404": {$ref: "#/components/responses/NotFound"}

  /healthz:
    get:
      operationId: getHealth
      tags: [operation]
      summary: Is the process alive?
      security: []
      responses:
        "200": {$ref: "#/components/responses/Health"}

  /readyz:
    get:
      operationId: getReadiness
      tags: [operation]
      summary: Can the process take work?
      description: It can if Redis takes writes and the process is not shutting down.
      security: []
      responses:
        "200": {$ref: "#/components/responses/Health"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /metrics:
    get:
      operationId: getMetrics
      tags: [operation]
      summary: Prometheus metrics
      description: They name no tenant and no job.
      security: []
      responses:
        "200":
          description: The text exposition format.
          content:
            text/plain: {schema: {type: string}}

  /openapi.yaml:
    get:
      operationId: getSpec
      tags: [operation]
      summary: This document
      description: "`/docs` browses it, and `/` is the console."
      security: []
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/yaml: {}

webhooks:
  jobEnded:
    post:
      operationId: jobEnded
      summary: A job has ended
      description: >-
        Signed as Standard Webhooks describes, and sent at least once. A failed attempt is repeated after
        5 s, 30 s, 5 min, 30 min, 2 h, 5 h, 10 h and 24 h, or later if `Retry-After` asks. No redirect is followed.
      security: []
      parameters:
        - {name: webhook-id, in: header, required: true, description: The same on every attempt for one job., schema: {type: string}}
        - {name: webhook-timestamp, in: header, required: true, description: "The attempt's time, in Unix seconds.", schema: {type: string}}
        - {name: webhook-signature, in: header, required: true, description: "`v1,` and the HMAC-SHA256 of `id.timestamp.body` in base64.", schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/WebhookMessage"}
      responses:
        "2XX": {description: Delivered.}
        "410": {description: Send no more attempts.}

components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: A key from the server's `--api-keys-file`. A server without that file needs none.

  parameters:
    JobID: {name: id, in: path, required: true, description: The job's id., schema: {type: string}}
    AlternativeID: {name: alternative, in: path, required: true, description: "An alternative's id, or `baseline`.", schema: {type: string}, example: a1}
    Format: {name: format, in: path, required: true, description: The file's format., schema: {type: string, enum: [roadef, csv, xlsx, ssim, dcsa], x-go-type: string}}

  headers:
    RetryAfter: {description: Seconds to wait before trying again., required: true, schema: {type: integer}}

  responses:
    Job:
      description: The job.
      content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    JobRequest:
      description: The request.
      content: {application/json: {schema: {$ref: "#/components/schemas/JobRequest"}}}
    Deliveries:
      description: The webhook's state and attempts.
      content: {application/json: {schema: {$ref: "#/components/schemas/Deliveries"}}}
    Health:
      description: It is.
      content: {application/json: {schema: {$ref: "#/components/schemas/Health"}}}
    Malformed:
      description: The body or a parameter cannot be read.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unauthorized:
      description: The API key is missing or unknown.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Forbidden:
      description: A server without keys refuses requests from foreign web pages and for foreign host names.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    NotFound:
      description: There is no such thing, or it is another tenant's.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Timeout:
      description: The body came too slowly.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Conflict:
      description: The job has no webhook, or has not ended.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    TooLarge:
      description: The body is too large.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Invalid:
      description: The request breaks the schema, makes no sense, or takes too long to answer. `errors` points at each mistake.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    TooMany:
      description: The tenant has made too many requests, or has too many jobs queued.
      headers: {Retry-After: {$ref: "#/components/headers/RetryAfter"}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unavailable:
      description: Redis is away, or the server is shutting down.
      headers: {Retry-After: {$ref: "#/components/headers/RetryAfter"}}
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}

  schemas:
    # Values

    Id: {type: string, minLength: 1, maxLength: 200, description: A name of your choice. Case matters.}
    Time: {type: string, format: date-time, x-go-type: clock.Minute, description: "A moment in the years 1970 to 2199, with its offset. Seconds are dropped."}
    Money: {type: number, minimum: 0, maximum: 1000000000000, description: An amount in the request's currency.}
    LinerMoney: {type: number, minimum: 0, maximum: 1000000000, description: A container line's price in the request's currency.}
    Minutes: {type: integer, minimum: 0, maximum: 525600, description: Whole minutes.}
    Hours: {type: number, minimum: 0, maximum: 8784, description: "Hours, with any fraction."}
    Latitude: {type: number, minimum: -90, maximum: 90, description: Degrees north.}
    Longitude: {type: number, minimum: -180, maximum: 180, description: Degrees east.}
    Cabin: {type: string, enum: [economy, premium, business, first], x-go-type: airline.Cabin, description: A class of seat.}
    Status: {type: string, enum: [queued, running, succeeded, failed, cancelled], x-go-type: job.Status, description: The last three are final.}
    Metadata: {type: object, maxProperties: 50, additionalProperties: {type: string, maxLength: 4000}, description: Your own strings. They come back with the job and its webhook. A key has at most 200 characters.}

    Period:
      description: Includes its start and excludes its end.
      x-go-type: clock.Period
      type: object
      additionalProperties: false
      required: [start, end]
      properties:
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}

    # Jobs

    JobRequest:
      description: A disrupted schedule and how to search. Give exactly one of `airline` and `liner`.
      x-go-type: job.Request
      type: object
      additionalProperties: false
      properties:
        airline: {$ref: "#/components/schemas/AirlineScenario"}
        liner: {$ref: "#/components/schemas/LinerScenario"}
        settings:
          description: >-
            Ways to weigh the scenario, solved in parallel. An airline's default ones are `cheapest`, `balanced` and `fewest-changes`,
            all with `passengers` set to `rebooked`. A container line's are `balanced`, `least-fuel`, `protect-cargo` and `fewest-changes`,
            all with the scope `needed`.
          type: array
          minItems: 1
          maxItems: 16
          items: {$ref: "#/components/schemas/Setting"}
        time_limit_seconds:
          description: Wall clock from the job's start to its end. Time in the queue does not count.
          type: number
          exclusiveMinimum: 0
          maximum: 7200
          default: 60
        gap:
          description: A setting stops once `objective` less `lower_bound` is at most this share of the objective.
          type: number
          minimum: 0
          maximum: 1
          default: 0.001
        seed: {type: integer, format: int64, default: 0, description: "With one setting on one core, a search that ends on `gap` repeats exactly."}
        priority:
          description: >-
            Which of your queued jobs starts first. A running job may give up some of its share of the workers to a `high` one;
            it keeps its best plans and goes on.
          type: string
          enum: [high, normal, low]
          default: normal
        webhook: {$ref: "#/components/schemas/Webhook"}
        metadata: {$ref: "#/components/schemas/Metadata"}

    JobUpdate:
      description: How the next job differs from an earlier one. What is left out stays as it was.
      x-go-type: job.Update
      type: object
      additionalProperties: false
      properties:
        alternative: {$ref: "#/components/schemas/Id", description: "The plan to accept, such as `a1` or `baseline`. It becomes `announced`."}
        now: {$ref: "#/components/schemas/Time", description: "The window's new start, which is not before the old one."}
        actuals:
          description: By the id of a flight, ferry or call, its `actual`. Each field given is added to those known, or replaces one.
          type: object
          maxProperties: 50000
          additionalProperties: {type: object}
        movements:
          description: >-
            IATA movement messages (MVT, MVA and DIV) for an airline. They are worked in last, as actuals and delays.
            Without `now`, the clock moves on to the latest of them.
          type: string
        disruptions: {type: array, maxItems: 10000, items: {type: object}, description: "Replaces the scenario's list, and has entries of its kind."}
        decisions: {type: array, maxItems: 10000, items: {type: object}, description: "Replaces the scenario's list, and has entries of its kind."}
        settings: {type: array, minItems: 1, maxItems: 16, items: {$ref: "#/components/schemas/Setting"}}
        time_limit_seconds: {type: number, exclusiveMinimum: 0, maximum: 7200}
        gap: {type: number, minimum: 0, maximum: 1}
        seed: {type: integer, format: int64}
        priority: {type: string, enum: [high, normal, low]}
        webhook: {$ref: "#/components/schemas/Webhook", description: "Left out, the earlier webhook stays, with its secret."}
        metadata: {$ref: "#/components/schemas/Metadata"}

    Setting:
      description: One way to weigh a scenario. A field for the other kind of scenario is refused.
      x-go-type: job.Setting
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: {$ref: "#/components/schemas/Id", description: Unique in the request.}
        action_penalty:
          description: Added to the objective for each action. It is no part of the cost.
          type: number
          minimum: 0
          maximum: 1000000000
          default: 0
        swaps: {type: boolean, default: true, description: "Whether flights may change aircraft, or calls their order."}
        protection_bonus:
          description: "Airline. Rewards aircraft that are left alone. Of the open flights that an aircraft flies exactly as planned before its first change, each but the first takes this off the objective. 0 by default."
          type: number
          minimum: 0
          maximum: 1000000000
        ferries: {type: boolean, description: Airline. Whether the search may add ferries. True by default.}
        reroutes: {type: boolean, description: Airline. Whether flights may take another route. True by default.}
        speed:
          description: Airline. By default the search chooses. `normal` keeps every flight at its normal speed; `rule_of_thumb` gives each late flight the plan nearest cost index 300.
          type: string
          enum: [optimized, normal, rule_of_thumb]
        slow_down: {type: boolean, description: "Airline. Offers the slower plans on every flight, so that slack buys fuel. False by default."}
        max_hold_minutes:
          description: Airline. How long a flight that could leave may wait for passengers. No limit by default. A setting has no `lower_bound` if some flight may be delayed for longer than this.
          type: integer
          minimum: 0
          maximum: 10080
        passengers:
          description: "Airline. The search prices passengers by an estimate (the default), not at all, or by rebooking them."
          type: string
          enum: [estimated, ignored, rebooked]
        rebooking:
          description: "Airline. Rebook everybody together (the default), or one itinerary at a time. `sequential` is refused where `passengers` is `rebooked`."
          type: string
          enum: [optimized, sequential]
        rebooking_penalty:
          description: "Airline. Added to the objective for each passenger who does not travel as booked, or as announced. 0 by default."
          type: number
          minimum: 0
          maximum: 1000000000
        extra_leg_penalty:
          description: "Airline. Added for each rebooked passenger and each leg beyond as many as they had. 0 by default."
          type: number
          minimum: 0
          maximum: 1000000000
        min_gain_minutes:
          description: "Airline. A faster flight plan is offered only if it gains so many minutes, or a regulation concerns the flight. 0 by default."
          type: integer
          minimum: 0
          maximum: 10080
        prove:
          description: >-
            Airline, with `passengers: rebooked`. `false` leaves out the search that bounds the true cost. That ends sooner, seldom
            with a `lower_bound`, and can miss a cheaper plan. `true` by default.
          type: boolean
        method:
          description: "Airline. `auto` is the default. The other two hand a textbook model, by aircraft or by fleet, whole to the solver."
          type: string
          enum: [auto, arc_flow, fleet_flow]
        scope:
          description: >-
            Liner. Which vessels may change, by default the `affected` ones. `connected` adds those that share cargo with them.
            `needed` has the same vessels, and takes no saving that the disruption has nothing to do with.
          type: string
          enum: [affected, connected, needed, all]
        cargo_weight: {type: number, minimum: 0, maximum: 1000000, description: Liner. Multiplies the cost of cargo in the objective. 1 by default.}
        omissions: {type: boolean, description: Liner. Whether the search may omit calls. True by default.}

    Webhook:
      description: Where to tell of the job's end.
      x-go-type: job.Webhook
      type: object
      additionalProperties: false
      required: [url]
      properties:
        url: {type: string, minLength: 1, maxLength: 2000, description: "An http or https URL, with no user or password in it."}
        secret:
          description: "`whsec_` and a key in base64, best of 24 to 64 bytes. Without one, the server makes one and shows it in the 202."
          type: string
          format: password
          minLength: 1
          maxLength: 200

    Validation:
      description: The verdict on a sound request.
      x-go-type: job.Validation
      type: object
      additionalProperties: false
      required: [valid, warnings]
      properties:
        valid: {type: boolean}
        warnings: {type: array, items: {$ref: "#/components/schemas/Note"}}

    Job:
      description: A job in brief. Its plans are under `/alternatives`.
      x-go-type: job.Job
      type: object
      additionalProperties: false
      required: [id, status, priority, created_at, metadata, warnings, alternatives, settings]
      properties:
        id: {type: string}
        status: {$ref: "#/components/schemas/Status"}
        priority: {type: string, enum: [high, normal, low]}
        created_at: {type: string, format: date-time}
        started_at: {type: string, format: date-time}
        finished_at: {type: string, format: date-time}
        metadata: {$ref: "#/components/schemas/Metadata"}
        warnings:
          description: "What was untidy in the request, and what went wrong without failing the job."
          type: array
          items: {$ref: "#/components/schemas/Note"}
        error: {$ref: "#/components/schemas/Problem", description: Why the job failed.}
        alternatives: {type: array, items: {$ref: "#/components/schemas/AlternativeBrief"}, description: "The best so far, by rank."}
        settings: {type: array, items: {$ref: "#/components/schemas/SettingState"}}
        previous_job: {type: string, description: The id of the job that this one carries on from. That job may have expired.}
        webhook: {$ref: "#/components/schemas/Webhook", description: Only in the reply to a submission whose secret the server made.}

    JobPage:
      description: "Jobs, newest first."
      x-go-type: job.Page
      type: object
      additionalProperties: false
      required: [jobs]
      properties:
        jobs: {type: array, items: {$ref: "#/components/schemas/Job"}}
        next_cursor: {type: string, description: Absent on the last page.}

    AlternativeBrief:
      description: The headline of an alternative.
      x-go-type: job.Brief
      type: object
      additionalProperties: false
      required: [id, rank, summary, total_cost, actions]
      properties:
        id: {type: string}
        rank: {type: integer}
        summary: {type: string}
        total_cost: {type: number}
        actions: {type: integer}
        news:
          description: 'Counts its `news` by list and change, as in `{"flights": {"added": 2}}`. Absent if no plan was announced.'
          type: object
          additionalProperties: {type: object, additionalProperties: {type: integer}}

    SettingState:
      description: How one setting is doing.
      x-go-type: job.SettingState
      type: object
      additionalProperties: false
      required: [name, status, seconds]
      properties:
        name: {type: string}
        status: {$ref: "#/components/schemas/Status"}
        stop_reason:
          description: "`gap`: the bound proves the plan. `time_limit`: a step ran out of time, so more time may give a better plan. `stalled`: every step ended by itself, without a proof. `stopped`: the job was stopped."
          type: string
          enum: [gap, time_limit, stalled, stopped]
        alternative: {type: string, description: The id of the alternative that holds its best plan.}
        objective: {type: number, description: "What the setting minimises, penalties and estimates included."}
        lower_bound:
          description: "No legal plan that the setting allows, at any whole minute, has a lower objective. It never falls during a run. Absent where there is no proof, as mostly with `rebooked` passengers, or with `max_hold_minutes`."
          type: number
        seconds: {type: number, description: How long it has searched.}

    Deliveries:
      description: The state of a job's webhook.
      x-go-type: job.Deliveries
      type: object
      additionalProperties: false
      required: [status, deliveries]
      properties:
        status:
          description: "`none` if the job has no webhook; `failed` once no attempt is left."
          type: string
          enum: [none, pending, delivered, failed]
        next_attempt_at: {type: string, format: date-time}
        deliveries: {type: array, items: {$ref: "#/components/schemas/Delivery"}, description: "The last 50 attempts, oldest first."}

    Delivery:
      description: One attempt to send the webhook.
      x-go-type: job.Attempt
      type: object
      additionalProperties: false
      required: [attempt, attempted_at, delivered, seconds]
      properties:
        attempt: {type: integer, description: Counts from 1.}
        attempted_at: {type: string, format: date-time}
        delivered: {type: boolean}
        status_code: {type: integer, description: "The receiver's answer, if it gave one."}
        error: {type: string, description: Why the attempt failed.}
        seconds: {type: number}

    WebhookMessage:
      description: A webhook's body.
      x-go-type: job.Message
      type: object
      additionalProperties: false
      required: [type, timestamp, data]
      properties:
        type: {type: string, enum: [job.succeeded, job.failed, job.cancelled]}
        timestamp: {type: string, format: date-time, description: When the job ended.}
        data: {$ref: "#/components/schemas/Job"}

    Note:
      description: A mistake or a warning.
      x-go-type: problem.Note
      type: object
      additionalProperties: false
      required: [detail]
      properties:
        pointer: {type: string, description: A JSON pointer into the request. Absent where no one place is to blame.}
        detail: {type: string}

    Problem:
      description: An RFC 9457 problem.
      x-go-type: problem.Details
      type: object
      additionalProperties: false
      required: [type, title, status]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors: {type: array, items: {$ref: "#/components/schemas/Note"}, description: The first 100 mistakes.}

    Health:
      description: The state of a process.
      x-go-type: health.Report
      type: object
      additionalProperties: false
      required: [status]
      properties:
        status: {type: string, enum: [ok]}
        warnings: {type: array, items: {type: string}, description: What works less well than it should.}

    ImportFormat:
      description: A kind of file that can be imported.
      x-go-type: format.Format
      type: object
      additionalProperties: false
      required: [name, description, options]
      properties:
        name: {type: string}
        description: {type: string}
        options: {type: array, items: {$ref: "#/components/schemas/ImportOption"}}
        tables:
          type: array
          description: What the options `sheet` and `column` can map to.
          items: {$ref: "#/components/schemas/ImportTable"}

    ImportTable:
      description: A kind of table, with its columns.
      x-go-type: format.Table
      type: object
      additionalProperties: false
      required: [name, columns]
      properties:
        name: {type: string}
        columns: {type: array, items: {type: string}}

    ImportOption:
      description: A query parameter of an import.
      x-go-type: format.Option
      type: object
      additionalProperties: false
      required: [name, description]
      properties:
        name: {type: string}
        description: {type: string}
        values: {type: array, items: {type: string}, description: "Its choices, if it has a fixed few."}
        repeatable: {type: boolean, description: "It may be given several times."}

    ImportReading:
      description: What became of a file. It has either a `request` or `errors`.
      x-go-type: format.Reading
      type: object
      additionalProperties: false
      properties:
        request: {$ref: "#/components/schemas/JobRequest"}
        errors: {type: array, items: {$ref: "#/components/schemas/Note"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Note"}}
        sheets: {type: array, items: {$ref: "#/components/schemas/ImportSheet"}}
        days: {type: array, items: {type: string, format: date}, description: "The days of all flights in the tables, for the option `day`."}
        airlines: {type: array, items: {type: string}, description: "Their airlines, for the option `airline`."}
        mapping:
          type: object
          description: The options that will suit the next file too. Save it, and send it as the option `mapping`.
          additionalProperties: true

    ImportSheet:
      description: What a sheet or CSV file was read as.
      x-go-type: sheet.Preview
      type: object
      additionalProperties: false
      required: [name, rows, columns]
      properties:
        name: {type: string, description: "What the option `sheet` calls it."}
        table: {type: string, description: "Absent if it is not read."}
        rows: {type: integer, description: "How many were read, before days and an airline were picked."}
        columns: {type: array, items: {$ref: "#/components/schemas/ImportColumn"}}
        missing: {type: array, items: {type: string}, description: "Required columns that no heading gives."}

    ImportColumn:
      description: What a column was read as.
      x-go-type: sheet.ColumnPreview
      type: object
      additionalProperties: false
      required: [heading, name, samples]
      properties:
        heading: {type: string}
        name: {type: string, description: "What the option `column` calls it: its heading, or else its number, as in `#3`."}
        column: {type: string, description: "Absent if it is not read."}
        samples: {type: array, items: {type: string}, description: "Its first few values, as the user sees them."}

    # Alternatives

    Results:
      description: All that a job has found.
      x-go-type: job.Results
      type: object
      additionalProperties: false
      required: [alternatives, settings]
      properties:
        baseline: {$ref: "#/components/schemas/Alternative", description: What happens if nobody acts. Absent until the job has started.}
        alternatives:
          description: Cheapest first; ties go to fewer actions. The baseline is among them unless a setting beats it.
          type: array
          items: {$ref: "#/components/schemas/Alternative"}
        settings: {type: array, items: {$ref: "#/components/schemas/SettingState"}}

    Alternative:
      description: A plan with its price. An airline's has the five airline lists, and a container line's has `calls` and `cargo`.
      x-go-type: job.Alternative
      allOf: [{$ref: "#/components/schemas/Plan"}]
      required: [summary, actions, cost, kpis, violations]

    Plan:
      description: "What changes. Whatever is not listed stays as planned. On input only the lists of changes count, so that a whole alternative can be pasted back."
      x-go-type: job.Alternative
      type: object
      additionalProperties: false
      properties:
        id: {type: string, description: "`a1` for rank 1 and so on, or `baseline`. Until the job ends, a better plan can take over an id."}
        rank: {type: integer, description: Counts from 1.}
        settings: {type: array, items: {type: string}, description: The settings that led to it.}
        summary: {type: string, description: One sentence for a controller.}
        actions: {type: integer, description: How many changes it asks for.}
        cost: {$ref: "#/components/schemas/Cost"}
        kpis: {$ref: "#/components/schemas/KPIs"}
        violations: {type: array, items: {$ref: "#/components/schemas/Violation"}}
        broken_rules: {type: array, items: {$ref: "#/components/schemas/BrokenRule"}, description: Only in an evaluation.}
        news: {type: array, items: {$ref: "#/components/schemas/News"}, description: "What differs from `announced`. Absent if the scenario has none."}
        flights: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/FlightChange"}}
        ferries: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/Ferry"}}
        maintenance: {type: array, maxItems: 20000, items: {$ref: "#/components/schemas/MaintenanceChange"}}
        passengers: {type: array, maxItems: 1000000, items: {$ref: "#/components/schemas/PassengerChange"}}
        crews: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/CrewChange"}}
        calls: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/CallChange"}}
        cargo: {type: array, maxItems: 200000, items: {$ref: "#/components/schemas/CargoChange"}}

    Cost:
      description: |
        `total` and the parts that add up to it, in the request's currency. No penalty or bonus of a setting is in it.

        - Airline: `delay`, `cancellation`, `swap`, `ferry`, `fuel`, `maintenance`, `position`, `passengers`, `crew`.
          A scenario with a curfew or a parking limit also has `airport`, and one with decisions has `decisions`.
        - Liner: `fuel`, `port`, `cargo`, `schedule`, and `decisions` if there are any. They count from the schedule, so a saving is negative.
      x-go-type: report.Cost
      type: object
      additionalProperties: {type: number}

    KPIs:
      description: |
        The figures that controllers compare. Later releases may add more.

        | of | keys |
        |---|---|
        | Any plan of a job | `saving`: the baseline's total cost less this plan's |
        | Flights | `cancellations`, `delayed_flights`, `delay_minutes`, `largest_delay_minutes`, `swaps`, `ferries`, `punctuality_percent` (open flights that land at most 15 min late) |
        | Flight plans | `minutes_gained`, `reroutes`, `extra_fuel_kg`, `extra_co2_kg`, all against the normal plans |
        | Passengers | `disrupted_passengers` (who do not travel as booked), `rebooked_passengers`, `unserved_passengers`, `misconnected_passengers`, `downgraded_passengers`, `passenger_delay_minutes` |
        | Crews | `crews_changed`, `deadheads`, `reserves_used`, `uncovered_flights` |
        | Vessels | `vessels_changed`, `calls_omitted`, `calls_swapped`, `calls_retimed`, `calls_merged`, `calls_added`, `stays_cut`, `max_delay_hours`, `off_schedule_hours` |
        | Their fuel | `fuel_tonnes`, `co2_tonnes`, and against the schedule `extra_fuel_tonnes`, `extra_co2_tonnes` |
        | Cargo | `containers_late`, `containers_misconnected`, and of those `containers_rerouted`, `containers_stranded` |
      x-go-type: report.KPIs
      type: object
      additionalProperties: {type: number}

    Violation:
      description: A priced rule that a legal plan could not keep.
      x-go-type: report.Violation
      type: object
      additionalProperties: false
      required: [type, id, detail]
      properties:
        type: {type: string, description: "`maintenance_skipped`, `out_of_position`, `no_stand`, `decision_broken`, `crew_out_of_position`, `duty_extended` or `crew_uncovered`; for a vessel, `off_schedule`, `no_berth_window` or `decision_broken`."}
        id: {type: string}
        detail: {type: string}

    News:
      description: An entry of a change list that is not as it was announced.
      x-go-type: report.News
      type: object
      additionalProperties: false
      required: [list, id, change]
      properties:
        list: {type: string, enum: [flights, ferries, maintenance, passengers, crews, calls]}
        id: {type: string, description: "The entry's id; for passengers, the itinerary's."}
        change: {type: string, enum: [added, changed, withdrawn], description: "`withdrawn`: only the announced plan has the entry."}

    BrokenRule:
      description: What makes a plan illegal.
      x-go-type: report.BrokenRule
      type: object
      additionalProperties: false
      required: [id, detail]
      properties:
        id: {type: string, description: "The flight, call or other thing at fault."}
        detail: {type: string}

    Evaluation:
      description: A scenario and a plan for it. Give exactly one of `airline` and `liner`.
      x-go-type: job.Evaluation
      type: object
      additionalProperties: false
      required: [plan]
      properties:
        airline: {$ref: "#/components/schemas/AirlineScenario"}
        liner: {$ref: "#/components/schemas/LinerScenario"}
        plan: {$ref: "#/components/schemas/Plan"}

    FlightChange:
      description: "A flight that is cancelled, or flown otherwise than planned. On input, the fields from `cost_index` on change nothing."
      x-go-type: airline.FlightChange
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [flown, cancelled], default: flown}
        aircraft: {$ref: "#/components/schemas/Id", description: By default the planned one.}
        departure: {$ref: "#/components/schemas/Time", description: By default the earliest.}
        arrival: {$ref: "#/components/schemas/Time"}
        plan: {$ref: "#/components/schemas/Id", description: The flight plan; by default the normal one.}
        slot: {$ref: "#/components/schemas/Id", description: The slot that it holds in a program.}
        cost_index: {type: number, description: "Of its flight plan, in kg/min."}
        delay_minutes: {type: integer, description: From its scheduled departure.}
        early_minutes: {type: integer, description: Before its scheduled departure.}
        minutes_gained: {type: integer, description: Against the normal plan.}
        extra_fuel_kg: {type: number, description: Against the normal plan.}
        extra_co2_kg: {type: number, description: Against the normal plan.}
        route: {$ref: "#/components/schemas/LineString", description: Only if rerouted.}
        airspace: {type: string, enum: [waits, goes_around, takes_slot], description: How it complies with a regulation.}
        reason: {type: string, description: "Why, in a controller's words."}

    Ferry:
      description: A flight that the plan adds to move an aircraft.
      x-go-type: airline.Ferry
      type: object
      additionalProperties: false
      required: [aircraft, origin, destination, departure, arrival]
      properties:
        id: {$ref: "#/components/schemas/Id", description: No flight's id.}
        aircraft: {$ref: "#/components/schemas/Id"}
        origin: {$ref: "#/components/schemas/Id"}
        destination: {$ref: "#/components/schemas/Id"}
        departure: {$ref: "#/components/schemas/Time"}
        arrival: {$ref: "#/components/schemas/Time"}
        actual: {$ref: "#/components/schemas/FlightActual", description: Of an announced ferry.}
        reason: {type: string, description: "Why, in a controller's words."}

    MaintenanceChange:
      description: A maintenance that is moved or skipped.
      x-go-type: airline.MaintenanceChange
      type: object
      additionalProperties: false
      required: [id, status]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [moved, skipped]}
        start: {$ref: "#/components/schemas/Time", description: "Its new start, if moved."}
        airport: {$ref: "#/components/schemas/Id", description: "Where it is done, if that is one of its `other_airports`."}
        reason: {type: string, description: "Why, in a controller's words."}

    PassengerChange:
      description: "A new journey, or none, for some of an itinerary's passengers."
      x-go-type: airline.PassengerChange
      type: object
      additionalProperties: false
      required: [itinerary, count]
      properties:
        itinerary: {$ref: "#/components/schemas/Id"}
        count: {type: integer, minimum: 0, maximum: 100000}
        flights: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Id"}, description: "The whole journey, flown legs included."}
        cabins: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Cabin"}, description: One for each flight.}
        unserved: {type: boolean, default: false}
        flown: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/Id"}, description: The flights that unserved passengers have behind them.}
        reason: {type: string, description: "Why, in a controller's words."}

    CrewChange:
      description: A crew's new work.
      x-go-type: airline.CrewChange
      type: object
      additionalProperties: false
      required: [id, legs]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        legs:
          description: All its legs that have neither departed nor lie after the window, and those of its announced legs that have departed.
          type: array
          maxItems: 500
          items: {$ref: "#/components/schemas/CrewLeg"}
        uncovered:
          description: The flights of its roster that go without it and with no crew in its place, so that a later round knows where it is.
          type: array
          maxItems: 500
          items: {$ref: "#/components/schemas/Id"}
        reason: {type: string, description: "Why, in a controller's words."}

    CrewLeg:
      description: A flight or ferry that a crew is on.
      x-go-type: airline.CrewLeg
      type: object
      additionalProperties: false
      required: [flight]
      properties:
        flight: {$ref: "#/components/schemas/Id"}
        deadhead: {type: boolean, default: false, description: It rides as passengers.}

    CallChange:
      description: "A call that is omitted, or made otherwise than planned."
      x-go-type: liner.CallChange
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [called, omitted], default: called}
        arrival: {$ref: "#/components/schemas/Time"}
        departure: {$ref: "#/components/schemas/Time"}
        knots: {type: number, description: The speed of the leg into it.}
        cut_hours: {$ref: "#/components/schemas/Hours", description: How much the stay is cut short.}
        merged_into: {$ref: "#/components/schemas/Id", description: "The call that it follows directly, in the same port."}
        avoids: {type: array, maxItems: 11, items: {type: string}, description: The canals and straits that the leg into it goes round.}
        track:
          description: "Points of that leg: where the vessel is now, and where it passes a canal or strait that closes."
          type: array
          maxItems: 12
          items: {$ref: "#/components/schemas/TrackPoint"}
        estimated_miles: {type: number, description: "That leg's length, if it comes from the built-in sea routes."}
        reason: {type: string, description: "Why, in a controller's words."}

    TrackPoint:
      description: How far a vessel has still to go at a moment.
      x-go-type: liner.Waypoint
      type: object
      additionalProperties: false
      required: [at, miles_left]
      properties:
        at: {$ref: "#/components/schemas/Time"}
        miles_left: {type: number, minimum: 0, maximum: 30000}
        passage: {type: string}

    CargoChange:
      description: Cargo that the plan makes late or misconnected.
      x-go-type: liner.CargoChange
      type: object
      additionalProperties: false
      required: [id, status]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [late, misconnected, rerouted, stranded], description: "With rerouting, `rerouted` if some of it has a way."}
        reason: {type: string, description: "Why, in a controller's words."}
        next_sailing: {$ref: "#/components/schemas/NextSailing"}
        parts: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/CargoPart"}}

    CargoPart:
      description: Some containers of a rerouted group.
      x-go-type: liner.CargoPart
      type: object
      additionalProperties: false
      required: [containers, way]
      properties:
        containers: {type: number, minimum: 0, maximum: 1000000}
        way:
          description: From the origin to the destination port. That of a stranded part leads to where it is now.
          type: array
          maxItems: 100
          items: {$ref: "#/components/schemas/WayLeg"}
        arrival: {$ref: "#/components/schemas/Time"}
        late: {type: boolean}
        stranded: {type: boolean}

    WayLeg:
      description: "A ride on a vessel, or a land move. The ride of stranded cargo that is still aboard has no end."
      x-go-type: liner.WayLeg
      type: object
      additionalProperties: false
      properties:
        vessel: {$ref: "#/components/schemas/Id"}
        load: {$ref: "#/components/schemas/Id", description: A call's id.}
        discharge: {$ref: "#/components/schemas/Id", description: A call's id.}
        land_move: {type: integer, minimum: 0, description: "A position in `land_moves`, counted from 0."}
        from: {$ref: "#/components/schemas/Id"}
        to: {$ref: "#/components/schemas/Id"}
        departure: {$ref: "#/components/schemas/Time"}
        arrival: {$ref: "#/components/schemas/Time"}

    NextSailing:
      description: Advice on how misconnected cargo could still arrive. It does not change the cost.
      x-go-type: liner.NextSailing
      type: object
      additionalProperties: false
      required: [vessels, legs, arrival]
      properties:
        vessels: {type: array, items: {$ref: "#/components/schemas/Id"}}
        legs: {type: array, items: {$ref: "#/components/schemas/CargoLeg"}}
        arrival: {$ref: "#/components/schemas/Time"}

    # Airlines

    AirlineScenario:
      description: An airline's schedule and what went wrong with it.
      x-go-type: airline.Scenario
      type: object
      additionalProperties: false
      required: [window, fleets, aircraft, flights]
      properties:
        window: {$ref: "#/components/schemas/AirlineWindow"}
        airports: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/Airport"}}
        fleets: {type: array, maxItems: 500, items: {$ref: "#/components/schemas/Fleet"}}
        aircraft: {type: array, maxItems: 5000, items: {$ref: "#/components/schemas/Aircraft"}}
        flights: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/Flight"}}
        maintenance: {type: array, maxItems: 20000, items: {$ref: "#/components/schemas/Maintenance"}}
        itineraries: {type: array, maxItems: 300000, items: {$ref: "#/components/schemas/Itinerary"}}
        crews: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/Crew"}}
        block_times: {type: array, maxItems: 250000, items: {$ref: "#/components/schemas/BlockTime"}}
        connection_times: {type: array, maxItems: 250000, items: {$ref: "#/components/schemas/ConnectionTime"}}
        end_positions:
          description: "For the fleets that it names, replaces the positions that the schedule implies."
          type: array
          maxItems: 20000
          items: {$ref: "#/components/schemas/EndPosition"}
        disruptions: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/AirlineDisruption"}}
        announced: {$ref: "#/components/schemas/Plan", description: "The plan in force. Actions and news count from it, and the baseline carries it on."}
        decisions: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/FlightDecision"}}
        rules: {$ref: "#/components/schemas/AirlineRules"}
        costs: {$ref: "#/components/schemas/AirlineCosts"}
        wind: {$ref: "#/components/schemas/Wind"}
        airways: {$ref: "#/components/schemas/Airways"}

    Airport:
      description: "Facts about an airport. It need not be listed, and an IATA or ICAO code brings its own position and zone."
      x-go-type: airline.Airport
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        latitude: {$ref: "#/components/schemas/Latitude"}
        longitude: {$ref: "#/components/schemas/Longitude"}
        time_zone: {$ref: "#/components/schemas/Id", description: An IANA name such as Europe/Copenhagen.}
        min_connection_minutes: {$ref: "#/components/schemas/Minutes", description: For passengers; by default that of the rules.}
        capacity: {type: array, maxItems: 2000, items: {$ref: "#/components/schemas/Capacity"}}
        curfews: {type: array, maxItems: 24, items: {$ref: "#/components/schemas/Curfew"}}

    Curfew:
      description: "Closes an airport every day between two clock times of its own zone, which must be known."
      x-go-type: airline.Curfew
      type: object
      additionalProperties: false
      required: [from, to]
      properties:
        from: {type: string, maxLength: 200, description: "A clock time such as 23:00."}
        to: {type: string, maxLength: 200, description: "On the next day, if it is not later than `from`."}
        movements: {type: string, enum: [both, departures, arrivals], default: both}
        grace_minutes: {type: integer, minimum: 0, maximum: 1440, default: 0, description: How long after `from` a movement is still allowed.}
        fine: {$ref: "#/components/schemas/Money", default: 0, description: For each movement in the grace.}

    Capacity:
      description: "Limits movements in each hour of a period, counted from its start."
      x-go-type: airline.Capacity
      type: object
      additionalProperties: false
      required: [start, end]
      properties:
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}
        departures_per_hour: {type: integer, minimum: 0, maximum: 10000, description: No limit by default.}
        arrivals_per_hour: {type: integer, minimum: 0, maximum: 10000, description: No limit by default.}
        slice_minutes: {type: integer, minimum: 1, maximum: 60, description: "The rates also hold, rounded up, in slices of this length. It divides the hour."}

    Fleet:
      description: A group of like aircraft.
      x-go-type: airline.Fleet
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        family: {$ref: "#/components/schemas/Id", description: Fleets of one family may fly each other's flights. By default its own id.}
        crew_rating: {$ref: "#/components/schemas/Id", description: What a crew must hold to fly it. By default its family.}
        turn_minutes: {$ref: "#/components/schemas/Minutes", default: 30, description: The least time on the ground between legs.}
        transit_minutes: {$ref: "#/components/schemas/Minutes", description: The same within a through flight; by default the turn.}
        seats: {$ref: "#/components/schemas/Seats", description: Unlimited by default.}
        max_block_minutes: {$ref: "#/components/schemas/Minutes", description: Its range. No limit by default.}
        cost_per_block_hour: {$ref: "#/components/schemas/Money", default: 0, description: Prices its ferries.}
        aircraft_type: {$ref: "#/components/schemas/Id", description: An ICAO designator such as A320. It turns flight planning on.}
        cost_index: {type: number, minimum: 0, maximum: 9999, description: "Of its normal flight plans, in kg/min; by default that of the rules."}
        airport_turns: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/AirportTurn"}}
        max_takeoff_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_landing_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_zero_fuel_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        empty_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_payload_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_airspeed_knots: {type: number, minimum: 0, maximum: 1000, description: Replaces the aircraft type's figure.}

    AirportTurn:
      description: Replaces a fleet's ground times at one airport.
      x-go-type: airline.AirportTurn
      type: object
      additionalProperties: false
      required: [airport, turn_minutes]
      properties:
        airport: {$ref: "#/components/schemas/Id"}
        turn_minutes: {$ref: "#/components/schemas/Minutes"}
        transit_minutes: {$ref: "#/components/schemas/Minutes", description: "By default the fleet's, if it gives one, and else the turn here."}

    Seats:
      description: Seats by cabin. A cabin left out has none.
      x-go-type: airline.Seats
      type: object
      additionalProperties: false
      properties:
        first: {type: integer, minimum: 0, maximum: 100000}
        business: {type: integer, minimum: 0, maximum: 100000}
        premium: {type: integer, minimum: 0, maximum: 100000}
        economy: {type: integer, minimum: 0, maximum: 100000}

    Aircraft:
      description: One tail.
      x-go-type: airline.Aircraft
      type: object
      additionalProperties: false
      required: [id, fleet]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        fleet: {$ref: "#/components/schemas/Id"}
        airport: {$ref: "#/components/schemas/Id", description: Where it starts; by default the origin of its first flight.}
        seats: {$ref: "#/components/schemas/Seats", description: By default its fleet's.}
        capabilities:
          description: "Your own labels, such as ETOPS, that flights may require."
          type: array
          maxItems: 100
          items: {$ref: "#/components/schemas/Id"}
        barred_airports: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/Id"}, description: It flies neither to nor from these.}
        barred_routes: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/BarredRoute"}}

    BarredRoute:
      description: "A route, one way, that an aircraft flies neither as a flight nor as a ferry."
      x-go-type: airline.Route
      type: object
      additionalProperties: false
      required: [origin, destination]
      properties:
        origin: {$ref: "#/components/schemas/Id"}
        destination: {$ref: "#/components/schemas/Id"}

    Flight:
      description: One scheduled leg.
      x-go-type: airline.Flight
      type: object
      additionalProperties: false
      required: [id, origin, destination, departure, arrival]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        origin: {$ref: "#/components/schemas/Id"}
        destination: {$ref: "#/components/schemas/Id"}
        departure: {$ref: "#/components/schemas/Time"}
        arrival: {$ref: "#/components/schemas/Time"}
        aircraft:
          description: "Without one it is somebody else's flight, train or bus, which carries passengers and which only a disruption changes."
          $ref: "#/components/schemas/Id"
        number: {$ref: "#/components/schemas/Id", description: "The flight number, for people to read."}
        continues: {$ref: "#/components/schemas/Id", description: The previous leg of a through flight.}
        requires: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Id"}, description: Capabilities that its aircraft needs.}
        actual: {$ref: "#/components/schemas/FlightActual"}
        seat_cost: {$ref: "#/components/schemas/Money", default: 0, description: "Paid for each passenger who is rebooked onto it, as on a partner."}
        fixed_aircraft: {type: boolean, default: false, description: It may not change aircraft.}
        max_delay_minutes: {type: integer, minimum: 0, maximum: 10080, description: By default that of the rules.}
        cancellation_cost:
          description: By default `costs.cancellation`. Negative if cancelling saves money.
          type: number
          minimum: -1000000000000
          maximum: 1000000000000
        delay_cost_per_minute: {$ref: "#/components/schemas/Money", description: By default `costs.delay_minute`.}
        max_early_minutes: {type: integer, minimum: 0, maximum: 1440, default: 0, description: How long before its schedule it may leave.}
        expected_block_minutes: {type: integer, minimum: 1, maximum: 10080, description: What its normal plan takes today; by default as scheduled.}
        plans:
          description: "Plans from your own system. The first is the normal one, and the others count by their difference from it."
          type: array
          minItems: 1
          maxItems: 100
          items: {$ref: "#/components/schemas/FlightPlan"}
        seats: {$ref: "#/components/schemas/Seats", description: Only without `aircraft`. Unlimited by default.}

    FlightPlan:
      description: One way to fly a flight.
      x-go-type: airline.FlightPlan
      type: object
      additionalProperties: false
      required: [id, minutes, fuel_kg]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        minutes: {type: integer, minimum: 1, maximum: 10080}
        fuel_kg: {type: number, minimum: 0, maximum: 1000000}
        extra_cost: {type: number, minimum: -1000000000000, maximum: 1000000000000, default: 0, description: Overflight charges and the like.}
        cost_index: {type: number, minimum: 0, maximum: 9999, description: In kg/min.}
        reroute: {type: boolean, default: false, description: It leaves the normal route.}
        crosses: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Crossing"}}

    Crossing:
      description: "A plan's stay in an area, in minutes from departure."
      x-go-type: airline.Crossing
      type: object
      additionalProperties: false
      required: [area, from_minute, to_minute]
      properties:
        area: {$ref: "#/components/schemas/Id", description: A disruption's id.}
        from_minute: {type: integer, minimum: 0, maximum: 10080}
        to_minute: {type: integer, minimum: 0, maximum: 10080}

    Maintenance:
      description: Keeps an aircraft on the ground at an airport.
      x-go-type: airline.Maintenance
      type: object
      additionalProperties: false
      required: [id, aircraft, airport, start, end]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        aircraft: {$ref: "#/components/schemas/Id"}
        airport: {$ref: "#/components/schemas/Id"}
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}
        max_delay_minutes: {type: integer, minimum: 0, maximum: 10080, default: 0, description: How late it may start.}
        skip_cost: {$ref: "#/components/schemas/Money", description: By default `costs.maintenance_skipped`.}
        max_block_minutes_before: {$ref: "#/components/schemas/Minutes", description: How much the aircraft may still fly before it.}
        max_landings_before: {type: integer, minimum: 0, maximum: 100000, description: How many more legs it may fly before it.}
        other_airports: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Id"}, description: These can do it too.}

    BlockTime:
      description: "How long a ferry takes, one way. Without an entry, the shortest scheduled flight between the airports counts."
      x-go-type: airline.BlockTime
      type: object
      additionalProperties: false
      required: [origin, destination, minutes]
      properties:
        origin: {$ref: "#/components/schemas/Id"}
        destination: {$ref: "#/components/schemas/Id"}
        minutes: {type: integer, minimum: 1, maximum: 10080}

    EndPosition:
      description: How many aircraft of a fleet an airport needs once the window's flights have landed.
      x-go-type: airline.EndPosition
      type: object
      additionalProperties: false
      required: [fleet, airport, count]
      properties:
        fleet: {$ref: "#/components/schemas/Id"}
        airport: {$ref: "#/components/schemas/Id"}
        count: {type: integer, minimum: 0, maximum: 5000}

    AirlineDisruption:
      description: |
        One thing that went wrong. A field that its type does not take is refused.

        | type | needs | may have |
        |---|---|---|
        | `flight_delayed` | `flight`, `minutes` |  |
        | `flight_cancelled` | `flight` |  |
        | `aircraft_unavailable` | `aircraft`, `start`, `end` |  |
        | `airport_closed` | `airport`, `start`, `end` |  |
        | `airport_capacity` | `airport`, `start`, `end` | `departures_per_hour`, `arrivals_per_hour`, `slice_minutes` |
        | `parking_limit` | `airport`, `start`, `end`, `stands` |  |
        | `airspace_congested` | `id`, `start`, `end` | `area`, `delay_minutes`, `flights` |
        | `slot_program` | `id`, `start`, `end`, `slots` | `airport` or `area`, `slot_minutes` |
        | `crew_unavailable` | `crew`, `start`, `end` |  |
      x-go-type: airline.Disruption
      type: object
      additionalProperties: false
      required: [type]
      properties:
        type: {type: string, enum: [flight_delayed, flight_cancelled, aircraft_unavailable, airport_closed, airport_capacity, airspace_congested, slot_program, crew_unavailable, parking_limit]}
        id: {$ref: "#/components/schemas/Id", description: The name by which a plan's `crosses` refers to it.}
        flight: {$ref: "#/components/schemas/Id"}
        minutes: {type: integer, minimum: 0, maximum: 20160, description: The delay that is imposed.}
        aircraft: {$ref: "#/components/schemas/Id"}
        airport: {$ref: "#/components/schemas/Id", description: "In a `slot_program`, makes it a ground delay program."}
        crew: {$ref: "#/components/schemas/Id"}
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}
        departures_per_hour: {type: integer, minimum: 0, maximum: 10000, description: No limit by default.}
        arrivals_per_hour: {type: integer, minimum: 0, maximum: 10000, description: No limit by default.}
        slice_minutes: {type: integer, minimum: 1, maximum: 60, description: "The rates also hold, rounded up, in slices of this length. It divides the hour."}
        area: {$ref: "#/components/schemas/Area", description: May be left out where every flight concerned brings its own `plans`.}
        delay_minutes: {$ref: "#/components/schemas/Minutes", description: What a flight through the area must wait. 0 by default.}
        flights:
          description: "Delays of their own, by flight id."
          type: object
          maxProperties: 50000
          additionalProperties: {$ref: "#/components/schemas/Minutes"}
        slots: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/Slot"}}
        slot_minutes: {type: integer, minimum: 1, maximum: 1440, description: How long each slot stays open. 5 by default.}
        stands: {type: integer, minimum: 0, maximum: 5000, description: How many of our aircraft may be on the ground.}

    Slot:
      description: "One flight's right to land at a program's airport, or to enter its area."
      x-go-type: airline.Slot
      type: object
      additionalProperties: false
      required: [id, time]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        time: {$ref: "#/components/schemas/Time"}

    Itinerary:
      description: "Passengers who are booked on the same flights and cabins. Its prices are for each passenger, and replace those in `costs`."
      x-go-type: airline.Itinerary
      type: object
      additionalProperties: false
      required: [id, passengers, flights]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        passengers: {type: integer, minimum: 0, maximum: 100000}
        flights: {type: array, minItems: 1, maxItems: 20, items: {$ref: "#/components/schemas/Id"}}
        cabins: {type: array, maxItems: 20, items: {$ref: "#/components/schemas/Cabin"}, description: One for each flight; economy by default.}
        delay_cost_per_minute: {$ref: "#/components/schemas/Money"}
        keep_together: {type: boolean, default: false, description: "All travel on one journey, or none does."}
        delay_steps: {type: array, maxItems: 50, items: {$ref: "#/components/schemas/DelayStep"}}
        disrupted_cost: {$ref: "#/components/schemas/Money"}
        unserved_cost: {$ref: "#/components/schemas/Money"}
        downgrade_cost: {$ref: "#/components/schemas/Money"}
        min_connection_minutes: {$ref: "#/components/schemas/Minutes", description: Replaces the airports' for these passengers.}
        max_delay_minutes:
          description: How late a journey may end. Passengers who cannot make that are unserved.
          $ref: "#/components/schemas/Minutes"

    ConnectionTime:
      description: "How long passengers need between two flights, in place of the airport's time. An itinerary's own time holds if it is longer."
      x-go-type: airline.ConnectionTime
      type: object
      additionalProperties: false
      required: [from, to, minutes]
      properties:
        from: {$ref: "#/components/schemas/Id", description: The flight that lands.}
        to: {$ref: "#/components/schemas/Id", description: The flight that leaves.}
        minutes: {$ref: "#/components/schemas/Minutes"}

    DelayStep:
      description: A price for each passenger who arrives more than so late.
      x-go-type: airline.DelayStep
      type: object
      additionalProperties: false
      required: [after_minutes, cost]
      properties:
        after_minutes: {$ref: "#/components/schemas/Minutes"}
        cost: {$ref: "#/components/schemas/Money"}

    PassengerRights:
      description: Adds a regulation's compensation and care to each price that an itinerary does not give itself. It is an estimate, not compliance.
      x-go-type: airline.PassengerRights
      type: object
      additionalProperties: false
      required: [regulation]
      properties:
        regulation: {type: string, enum: [eu261, uk261]}
        home_carrier: {type: boolean, default: true, description: Whether the regulation also covers the airline's inbound journeys.}
        exchange_rate: {type: number, minimum: 0, maximum: 1000000, default: 1, description: "A euro, or a pound, in the scenario's money."}
        compensation:
          description: "Three amounts in place of the regulation's: for up to 1,500 km, up to 3,500 km and beyond."
          type: array
          maxItems: 3
          items: {$ref: "#/components/schemas/Money"}
        claim_share: {type: number, minimum: 0, maximum: 1, default: 1, description: The share of passengers who claim compensation.}
        meal: {$ref: "#/components/schemas/Money", default: 15, description: Each passenger who is late enough to be fed.}
        hotel: {$ref: "#/components/schemas/Money", default: 150, description: Each passenger and night away.}
        excused: {type: boolean, default: false, description: "Extraordinary circumstances excuse all compensation, but no care."}
        excused_flights:
          description: The same for those who are booked on one of these.
          type: array
          maxItems: 50000
          items: {$ref: "#/components/schemas/Id"}
        excused_airports:
          description: The same for those who are booked from or to or through one of these.
          type: array
          maxItems: 10000
          items: {$ref: "#/components/schemas/Id"}

    Crew:
      description: A team that works together.
      x-go-type: airline.Crew
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        role:
          description: A flight needs as many crews of each role as it had in the schedule.
          $ref: "#/components/schemas/Id"
          default: flight_deck
        flights: {type: array, maxItems: 500, items: {$ref: "#/components/schemas/Id"}, description: In order. A crew with none is a reserve.}
        airport: {$ref: "#/components/schemas/Id", description: Where it starts; by default the origin of its first flight.}
        home_airport: {$ref: "#/components/schemas/Id", description: "Its base, for `rest_limits`; by default where it starts."}
        families:
          description: The families that it may fly. Without this or `ratings`, it holds the ratings of its flights, and a reserve all.
          type: array
          maxItems: 500
          items: {$ref: "#/components/schemas/Id"}
        ratings:
          description: It may fly only fleets whose `crew_rating` is one of these.
          type: array
          maxItems: 500
          items: {$ref: "#/components/schemas/Id"}
        available: {$ref: "#/components/schemas/Period", description: When it may work.}
        reported_at: {$ref: "#/components/schemas/Time", description: "When its current duty began, however late its flights are."}
        max_duty_minutes: {$ref: "#/components/schemas/Minutes", description: "Its own longest duty, in place of the rule or table."}
        max_block_minutes: {$ref: "#/components/schemas/Minutes", description: The flying that it may still operate in this plan.}
        max_flight_time_minutes:
          description: The flying that it may operate in one duty, in place of `flight_time_limits`.
          $ref: "#/components/schemas/Minutes"
        max_early_minutes:
          description: How much sooner than rostered a duty may begin. No limit by default.
          $ref: "#/components/schemas/Minutes"
        max_extension_minutes: {$ref: "#/components/schemas/Minutes", description: Replaces the rule of that name.}

    AirlineRules:
      description: The limits that hold across a scenario.
      x-go-type: airline.Rules
      type: object
      additionalProperties: false
      properties:
        max_delay_minutes:
          description: How long after its earliest departure a flight may leave.
          type: integer
          minimum: 0
          maximum: 10080
          default: 180
        time_step_minutes: {type: integer, minimum: 1, maximum: 1440, default: 5, description: "The grid of departures in the methods `arc_flow` and `fleet_flow`. The method `auto` tries every minute."}
        min_connection_minutes: {$ref: "#/components/schemas/Minutes", default: 30, description: For passengers.}
        notice_minutes:
          description: How far ahead a flight must lie to be restored, or to leave before its announced time.
          $ref: "#/components/schemas/Minutes"
          default: 60
        ferries: {type: boolean, default: true, description: Whether a plan may add ferries.}
        ferry_passengers: {type: boolean, default: false, description: Whether passengers may ride them.}
        ferries_land_in_window: {type: boolean, default: false, description: Whether a ferry must land by the window's end.}
        ferry_airports: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/Id"}, description: "If given, ferries fly only between these."}
        estimate_block_times: {type: boolean, default: false, description: A ferry with no known block time gets one from the distance.}
        cost_index: {type: number, minimum: 0, maximum: 9999, default: 30, description: "Of the normal flight plan, in kg/min."}
        cost_indices:
          description: The other speeds that the planner offers.
          type: array
          maxItems: 20
          items: {type: number, minimum: 0, maximum: 9999}
        crew_connection_minutes: {$ref: "#/components/schemas/Minutes", default: 30, description: For a crew to change aircraft.}
        crew_report_minutes: {$ref: "#/components/schemas/Minutes", default: 45, description: From the start of a duty to its first departure.}
        max_duty_minutes: {$ref: "#/components/schemas/Minutes", default: 780, description: With `fixed` duty limits.}
        min_rest_minutes: {$ref: "#/components/schemas/Minutes", default: 600, description: The rest that ends a duty.}
        duty_limits: {type: string, enum: [fixed, easa, faa117], default: fixed, description: Which table limits a duty.}
        rest_limits:
          description: Which regulation's rest holds, where it is longer than `min_rest_minutes`.
          type: string
          enum: [fixed, easa, faa117]
          default: fixed
        flight_time_limits:
          description: Which table limits the flying in a duty. With `fixed`, only a crew's own `max_flight_time_minutes` does.
          type: string
          enum: [fixed, faa117]
          default: fixed
        max_extension_minutes:
          description: How far a commander may extend a duty, at a price. At most 120 under a duty table.
          $ref: "#/components/schemas/Minutes"
          default: 0
        ferry_crews: {type: boolean, default: false, description: Whether a ferry needs one of the scenario's `flight_deck` crews.}

    AirlineCosts:
      description: The prices that hold across a scenario. The defaults are US dollars.
      x-go-type: airline.Costs
      type: object
      additionalProperties: false
      properties:
        delay_minute: {$ref: "#/components/schemas/Money", default: 10, description: Each minute by which a flight leaves late.}
        early_minute: {$ref: "#/components/schemas/Money", default: 30, description: Each minute by which a flight leaves early.}
        cancellation: {$ref: "#/components/schemas/Money", default: 20000, description: Each flight cancelled.}
        tail_swap: {$ref: "#/components/schemas/Money", default: 500, description: Each flight on another aircraft of its fleet.}
        fleet_swap: {$ref: "#/components/schemas/Money", default: 1000, description: Each flight on another fleet.}
        ferry: {$ref: "#/components/schemas/Money", default: 15000, description: "Each ferry, besides its block hours."}
        split_through_flight:
          description: Each leg that does not directly follow the one that it continues.
          $ref: "#/components/schemas/Money"
          default: 2000
        out_of_position:
          description: Each aircraft that is missing where the schedule next needs it.
          $ref: "#/components/schemas/Money"
          default: 50000
        out_of_position_in_family: {$ref: "#/components/schemas/Money", description: The lower price where an aircraft of the same family stands in.}
        maintenance_skipped: {$ref: "#/components/schemas/Money", default: 1000000, description: Each maintenance skipped.}
        maintenance_delay_minute: {$ref: "#/components/schemas/Money", default: 10, description: Each minute by which one starts late.}
        fuel_kg: {$ref: "#/components/schemas/Money", default: 1.054, description: Each kg beyond the normal plan's.}
        passenger_delay_minute: {$ref: "#/components/schemas/Money", default: 1.09, description: Each minute by which a passenger arrives late.}
        passenger_delay_steps:
          description: "Compensation, on top of the minutes."
          type: array
          maxItems: 50
          items: {$ref: "#/components/schemas/DelayStep"}
        passenger_disrupted:
          description: The search's estimate for a passenger who must be rebooked.
          $ref: "#/components/schemas/Money"
          default: 457.8
        passenger_rights: {$ref: "#/components/schemas/PassengerRights"}
        passenger_unserved: {$ref: "#/components/schemas/Money", default: 1200, description: Each passenger left with no journey.}
        passenger_downgrade: {$ref: "#/components/schemas/Money", default: 150, description: Each passenger and flight in a lower cabin.}
        crew_change: {$ref: "#/components/schemas/Money", default: 100, description: Each flight operated by a crew that was not planned on it.}
        crew_deadhead: {$ref: "#/components/schemas/Money", default: 200, description: Each leg that a crew rides.}
        crew_reserve: {$ref: "#/components/schemas/Money", default: 1000, description: Each reserve used.}
        crew_out_of_position:
          description: Each crew that does not end where its schedule needs it.
          $ref: "#/components/schemas/Money"
          default: 2000
        crew_uncovered: {$ref: "#/components/schemas/Money", default: 1000000, description: Each crew that a flight lacks.}
        no_stand: {$ref: "#/components/schemas/Money", default: 200000, description: Each aircraft too many at a parking limit's fullest moment.}
        decision_broken: {$ref: "#/components/schemas/Money", default: 500000, description: Each decision that a plan does not keep.}
        crew_extension: {$ref: "#/components/schemas/Money", default: 3000, description: Each duty that a commander must extend.}
        crew_extension_minute: {$ref: "#/components/schemas/Money", default: 20, description: Each minute of such an extension.}
        swap_block_hours: {type: boolean, default: false, description: A fleet swap also pays the difference between the fleets' hourly costs.}
        whole_block_hours: {type: boolean, default: false, description: Block time is rounded up to whole hours wherever it is priced.}

    AirlineWindow:
      description: "Starts now. Flights that have left, or are scheduled after it, operate as they stand."
      x-go-type: airline.Window
      type: object
      additionalProperties: false
      required: [start, end]
      properties:
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}
        reported: {type: boolean, default: false, description: Every departure of ours so far has an `actual`. A flight without one has not left.}

    FlightActual:
      description: What has become of a flight or ferry that has left.
      x-go-type: airline.Actual
      type: object
      additionalProperties: false
      required: [departure]
      properties:
        departure: {$ref: "#/components/schemas/Time", description: "When it left, no later than the window's start."}
        arrival: {$ref: "#/components/schemas/Time", description: When it landed or is expected to. By default its block time later.}
        aircraft: {$ref: "#/components/schemas/Id", description: "By default as announced, else as scheduled."}
        destination:
          description: Where it lands instead. Needs `arrival`. The rest of a diverted flight is a flight with the id `ID+`.
          $ref: "#/components/schemas/Id"
        onward: {$ref: "#/components/schemas/FlightActual", description: The `actual` of `ID+`.}

    FlightDecision:
      description: What a controller wants of a flight. It lifts no rule; a plan that cannot keep it has the violation `decision_broken`.
      x-go-type: airline.Decision
      type: object
      additionalProperties: false
      required: [flight]
      properties:
        flight: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [flown, cancelled], default: flown}
        aircraft: {$ref: "#/components/schemas/Id"}
        not_aircraft: {type: array, maxItems: 5000, items: {$ref: "#/components/schemas/Id"}}
        not_before: {$ref: "#/components/schemas/Time", description: Of its departure.}
        not_after: {$ref: "#/components/schemas/Time", description: Of its departure.}
        plan: {$ref: "#/components/schemas/Id", description: Its flight plan.}

    # Flight plans

    FlightPlanRequest:
      description: One flight to plan.
      x-go-type: flightplan.Request
      type: object
      additionalProperties: false
      required: [aircraft_type, origin, destination]
      properties:
        aircraft_type: {$ref: "#/components/schemas/Id", description: An ICAO designator such as A320.}
        origin: {$ref: "#/components/schemas/Id", description: An IATA or ICAO code.}
        destination: {$ref: "#/components/schemas/Id", description: An IATA or ICAO code.}
        payload_kg: {type: number, minimum: 0, maximum: 1000000, description: By default a typical load.}
        cost_indices: {type: array, maxItems: 100, items: {type: number, minimum: 0, maximum: 10000}, description: In kg/min.}
        avoid: {type: array, maxItems: 100, items: {$ref: "#/components/schemas/Area"}, description: Areas to route around.}
        wind: {$ref: "#/components/schemas/Wind"}
        airways: {$ref: "#/components/schemas/Airways"}
        max_takeoff_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_landing_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_zero_fuel_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        empty_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_payload_kg: {type: number, minimum: 0, maximum: 1000000, description: Replaces the aircraft type's figure.}
        max_airspeed_knots: {type: number, minimum: 0, maximum: 1000, description: Replaces the aircraft type's figure.}

    FlightPlanResponse:
      description: One plan for each cost index asked for.
      x-go-type: flightplan.Response
      type: object
      additionalProperties: false
      required: [plans]
      properties:
        plans: {type: array, items: {$ref: "#/components/schemas/Trip"}}
        warnings: {type: array, items: {type: string}}

    Trip:
      description: "From take-off to landing, without taxi."
      x-go-type: flightplan.Plan
      type: object
      additionalProperties: false
      required: [cost_index, minutes, fuel_kg, distance_nm, mach, flight_level, route]
      properties:
        cost_index: {type: number}
        minutes: {type: number}
        fuel_kg: {type: number}
        distance_nm: {type: number}
        mach: {type: number, description: In cruise.}
        flight_level: {type: integer, description: In cruise.}
        route: {$ref: "#/components/schemas/LineString"}

    Area:
      description: A GeoJSON Polygon or MultiPolygon. A flight below or above its levels is outside it.
      x-go-type: geo.Area
      type: object
      additionalProperties: false
      required: [type, coordinates]
      properties:
        type: {type: string, enum: [Polygon, MultiPolygon]}
        coordinates:
          description: "Closed rings of positions, each longitude then latitude."
          type: array
          minItems: 1
          maxItems: 1000
          items: {type: array, maxItems: 100000, items: {type: array, maxItems: 100000, items: {}}}
        bbox: {type: array, maxItems: 6, items: {type: number}, description: "Allowed by GeoJSON, and not used."}
        min_flight_level: {type: integer, minimum: 0, maximum: 999}
        max_flight_level: {type: integer, minimum: 0, maximum: 999}

    LineString:
      description: A GeoJSON LineString. Each position is longitude then latitude.
      x-go-type: geo.LineString
      type: object
      additionalProperties: false
      required: [type, coordinates]
      properties:
        type: {type: string, enum: [LineString]}
        coordinates: {type: array, items: {type: array, minItems: 2, maxItems: 2, items: {type: number}}}

    Wind:
      description: "One wind for everywhere, or a coarse grid by level."
      x-go-type: flightplan.Wind
      type: object
      additionalProperties: false
      properties:
        from_degrees: {type: number, minimum: 0, maximum: 360, description: The true direction that it blows from.}
        knots: {type: number, minimum: 0, maximum: 250}
        grid: {type: array, maxItems: 20000, items: {$ref: "#/components/schemas/WindPoint"}}

    WindPoint:
      description: The wind at one place and level.
      x-go-type: flightplan.WindPoint
      type: object
      additionalProperties: false
      required: [latitude, longitude, flight_level, from_degrees, knots]
      properties:
        latitude: {$ref: "#/components/schemas/Latitude"}
        longitude: {$ref: "#/components/schemas/Longitude"}
        flight_level: {type: integer, minimum: 0, maximum: 600}
        from_degrees: {type: number, minimum: 0, maximum: 360}
        knots: {type: number, minimum: 0, maximum: 250}

    Airways:
      description: A network that routes keep to.
      x-go-type: flightplan.Airways
      type: object
      additionalProperties: false
      required: [waypoints, segments]
      properties:
        waypoints: {type: array, maxItems: 50000, items: {$ref: "#/components/schemas/Waypoint"}}
        segments: {type: array, maxItems: 200000, items: {$ref: "#/components/schemas/Segment"}}

    Waypoint:
      description: A named position.
      x-go-type: flightplan.Waypoint
      type: object
      additionalProperties: false
      required: [id, latitude, longitude]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        latitude: {$ref: "#/components/schemas/Latitude"}
        longitude: {$ref: "#/components/schemas/Longitude"}

    Segment:
      description: "Leads one way, from a waypoint to another."
      x-go-type: flightplan.Segment
      type: object
      additionalProperties: false
      required: [from, to]
      properties:
        from: {$ref: "#/components/schemas/Id"}
        to: {$ref: "#/components/schemas/Id"}
        closed: {type: boolean, default: false}

    # Container lines

    LinerScenario:
      description: A container line's schedule and what went wrong with it.
      x-go-type: liner.Scenario
      type: object
      additionalProperties: false
      required: [window, vessels]
      properties:
        window: {$ref: "#/components/schemas/LinerWindow"}
        ports: {type: array, maxItems: 5000, items: {$ref: "#/components/schemas/Port"}}
        distances: {type: array, maxItems: 250000, items: {$ref: "#/components/schemas/Distance"}}
        vessels: {type: array, maxItems: 2000, items: {$ref: "#/components/schemas/Vessel"}}
        cargo: {type: array, maxItems: 200000, items: {$ref: "#/components/schemas/Cargo"}}
        land_moves: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/LandMove"}}
        announced: {$ref: "#/components/schemas/Plan", description: "The plan in force. It lists only `calls` and `cargo`."}
        decisions: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/CallDecision"}}
        disruptions: {type: array, maxItems: 10000, items: {$ref: "#/components/schemas/LinerDisruption"}}
        rules: {$ref: "#/components/schemas/LinerRules"}
        costs: {$ref: "#/components/schemas/LinerCosts"}

    LinerWindow:
      description: "Starts now, and runs to each vessel's last call."
      x-go-type: liner.Window
      type: object
      additionalProperties: false
      required: [start]
      properties:
        start: {$ref: "#/components/schemas/Time"}

    Port:
      description: Facts about a port. It need not be listed.
      x-go-type: liner.Port
      type: object
      additionalProperties: false
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/Id", description: Its UN/LOCODE.}
        name: {type: string, maxLength: 200}
        latitude: {$ref: "#/components/schemas/Latitude"}
        longitude: {$ref: "#/components/schemas/Longitude"}
        call_cost: {$ref: "#/components/schemas/LinerMoney", default: 0, description: Saved when a call is omitted.}
        shift_hours: {type: number, minimum: 0.25, maximum: 168, description: By default that of the rules.}
        min_transfer_hours: {$ref: "#/components/schemas/Hours", description: By default that of the rules.}

    Distance:
      description: "Holds both ways, unless the other way is listed too. Ports with no distance cannot follow each other, unless it is estimated."
      x-go-type: liner.Distance
      type: object
      additionalProperties: false
      required: [from, to, nautical_miles]
      properties:
        from: {$ref: "#/components/schemas/Id"}
        to: {$ref: "#/components/schemas/Id"}
        nautical_miles: {type: number, minimum: 0, maximum: 30000}

    Vessel:
      description: A ship and its schedule.
      x-go-type: liner.Vessel
      type: object
      additionalProperties: false
      required: [id, min_knots, max_knots, design_knots, fuel_tonnes_per_day, calls]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        min_knots: {type: number, minimum: 0.1, maximum: 100}
        max_knots: {type: number, minimum: 0.1, maximum: 100}
        design_knots: {type: number, minimum: 0.1, maximum: 100}
        fuel_tonnes_per_day: {type: number, minimum: 0, maximum: 10000, description: At design speed. It grows with the cube of the speed.}
        capacity: {type: number, minimum: 0, maximum: 1000000, description: Containers on board on any leg. Planned cargo always fits.}
        extra_calls: {type: array, maxItems: 20, items: {$ref: "#/components/schemas/ExtraCall"}}
        calls:
          description: In order. At the last one the vessel rejoins its schedule.
          type: array
          minItems: 1
          maxItems: 250
          items: {$ref: "#/components/schemas/Call"}

    Call:
      description: A planned stay in a port.
      x-go-type: liner.Call
      type: object
      additionalProperties: false
      required: [id, port, arrival, departure]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        port: {$ref: "#/components/schemas/Id"}
        arrival: {$ref: "#/components/schemas/Time"}
        departure: {$ref: "#/components/schemas/Time"}
        cost: {$ref: "#/components/schemas/LinerMoney", description: By default its port's `call_cost`.}
        may_omit: {type: boolean, default: false}
        swap_group: {$ref: "#/components/schemas/Id", description: Up to 6 neighbouring calls of one group may be made in any order.}
        merge_into:
          description: Another call of the vessel at this port. This one may be made right after it, and then saves its cost.
          $ref: "#/components/schemas/Id"
        max_early_hours: {$ref: "#/components/schemas/Hours", description: How much sooner than planned it may begin. No limit by default.}
        max_cut_hours: {$ref: "#/components/schemas/Hours", description: "How much the stay may be cut short, in whole shifts. 0 by default."}
        cut_hour_cost: {$ref: "#/components/schemas/LinerMoney", description: By default `costs.cut_hour`.}
        berth_windows:
          description: If given, the call is made as planned or lies wholly inside one.
          type: array
          maxItems: 50
          items: {$ref: "#/components/schemas/BerthWindow"}
        actual: {$ref: "#/components/schemas/CallActual"}

    BerthWindow:
      description: A period in which the terminal can take a call.
      x-go-type: clock.Period
      type: object
      additionalProperties: false
      required: [start, end]
      properties:
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}

    ExtraCall:
      description: "A call that a plan may add, to give rerouted cargo a way."
      x-go-type: liner.ExtraCall
      type: object
      additionalProperties: false
      required: [id, port, after, stay_hours]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        port: {$ref: "#/components/schemas/Id"}
        after: {$ref: "#/components/schemas/Id", description: It comes between this planned call and the next.}
        stay_hours: {$ref: "#/components/schemas/Hours"}
        cost: {$ref: "#/components/schemas/LinerMoney", description: By default its port's `call_cost`.}
        actual: {$ref: "#/components/schemas/CallActual"}

    CallActual:
      description: What has happened. The call is fixed at these times.
      x-go-type: liner.Actual
      type: object
      additionalProperties: false
      required: [arrival]
      properties:
        arrival: {$ref: "#/components/schemas/Time", description: No later than the window's start.}
        departure: {$ref: "#/components/schemas/Time", description: "When it left, or is expected to. By default the stay keeps its length."}

    CallDecision:
      description: What the controller wants of one call. A plan that cannot keep it has the violation `decision_broken`.
      x-go-type: liner.Decision
      type: object
      additionalProperties: false
      required: [call]
      properties:
        call: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [called, omitted], default: called}
        not_before: {$ref: "#/components/schemas/Time", description: Of the arrival.}
        not_after: {$ref: "#/components/schemas/Time", description: Of the arrival.}

    LandMove:
      description: "A truck, train, barge or third party's feeder that rerouted cargo can take at any time. One way."
      x-go-type: liner.LandMove
      type: object
      additionalProperties: false
      required: [from, to, hours, cost]
      properties:
        from: {$ref: "#/components/schemas/Id"}
        to: {$ref: "#/components/schemas/Id"}
        hours: {$ref: "#/components/schemas/Hours"}
        cost: {$ref: "#/components/schemas/LinerMoney", description: For each container.}
        containers: {type: number, minimum: 0, maximum: 1000000, description: How many it takes in all. No limit by default.}

    Cargo:
      description: Containers that travel together.
      x-go-type: liner.Cargo
      type: object
      additionalProperties: false
      required: [id, containers, legs]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        containers: {type: number, minimum: 0, maximum: 1000000}
        legs: {type: array, minItems: 1, maxItems: 20, items: {$ref: "#/components/schemas/CargoLeg"}}
        late_cost: {$ref: "#/components/schemas/LinerMoney", description: For each container; by default `costs.container_late`.}
        misconnection_cost: {$ref: "#/components/schemas/LinerMoney", description: For each container; by default `costs.container_misconnected`.}

    CargoLeg:
      description: A ride between two calls of one vessel.
      x-go-type: liner.CargoLeg
      type: object
      additionalProperties: false
      required: [load, discharge]
      properties:
        load: {$ref: "#/components/schemas/Id", description: A call's id.}
        discharge: {$ref: "#/components/schemas/Id", description: A call's id.}

    LinerDisruption:
      description: |
        One thing that went wrong. A field that its type does not take is refused.

        | type | needs | may have |
        |---|---|---|
        | `vessel_delayed` | `call`, `hours` |  |
        | `arrival_delayed` | `call`, `hours` |  |
        | `port_closed` | `port`, `start`, `end` |  |
        | `port_congested` | `port`, `start`, `end`, `extra_hours` |  |
        | `berth_limit` | `port`, `start`, `end`, `vessels` |  |
        | `passage_closed` | `passage`, `start`, `end` |  |
      x-go-type: liner.Disruption
      type: object
      additionalProperties: false
      required: [type]
      properties:
        type: {type: string, enum: [vessel_delayed, arrival_delayed, port_closed, port_congested, berth_limit, passage_closed]}
        call: {$ref: "#/components/schemas/Id"}
        hours: {$ref: "#/components/schemas/Hours", description: "How much longer the stay is, or how much later the arrival."}
        port: {$ref: "#/components/schemas/Id"}
        passage:
          description: A canal or strait.
          type: string
          enum: [suez, panama, bab_el_mandeb, gibraltar, hormuz, malacca, sunda, lombok, taiwan, bosporus, dover]
        start: {$ref: "#/components/schemas/Time"}
        end: {$ref: "#/components/schemas/Time"}
        extra_hours: {$ref: "#/components/schemas/Hours", description: Added to each call that arrives in the period.}
        vessels: {type: integer, minimum: 0, maximum: 2000, description: How many may be alongside at once.}

    LinerRules:
      description: The limits that hold across a scenario.
      x-go-type: liner.Rules
      type: object
      additionalProperties: false
      properties:
        shift_hours: {type: number, minimum: 0.25, maximum: 168, default: 3, description: A call moves by whole shifts.}
        min_transfer_hours:
          description: From a feeding vessel's arrival to the onward vessel's departure.
          $ref: "#/components/schemas/Hours"
          default: 24
        late_after_hours: {$ref: "#/components/schemas/Hours", default: 24, description: Cargo that is discharged later than this after plan is late.}
        notice_minutes:
          description: "A call begins sooner than announced, or is restored, only this long after the window's start."
          type: integer
          minimum: 0
          maximum: 527040
          default: 60
        estimate_distances: {type: boolean, default: false, description: Two ports with no distance get that of the built-in sea route.}
        reroute_cargo: {type: boolean, default: false, description: "Cargo that misconnects takes a new way, within capacity."}

    LinerCosts:
      description: The prices that hold across a scenario. The defaults are US dollars.
      x-go-type: liner.Costs
      type: object
      additionalProperties: false
      properties:
        fuel_tonne: {$ref: "#/components/schemas/LinerMoney", default: 600, description: Each tonne of fuel.}
        container_late: {$ref: "#/components/schemas/LinerMoney", default: 500, description: Each late container.}
        container_misconnected: {$ref: "#/components/schemas/LinerMoney", default: 500, description: "Each misconnected container, which is late as well."}
        off_schedule_hour: {$ref: "#/components/schemas/LinerMoney", default: 10000, description: Each hour by which a last call begins late.}
        container_rerouted:
          description: Each vessel or land move that a container boards other than as planned.
          $ref: "#/components/schemas/LinerMoney"
          default: 150
        container_day_late: {$ref: "#/components/schemas/LinerMoney", default: 50, description: "With rerouting, each day of a late container."}
        container_stranded: {$ref: "#/components/schemas/LinerMoney", default: 3000, description: "With rerouting, each container with no way."}
        cut_hour: {$ref: "#/components/schemas/LinerMoney", default: 5000, description: Each hour by which a stay is cut short.}
        decision_broken: {$ref: "#/components/schemas/LinerMoney", default: 500000, description: Each decision that a plan does not keep.}
        no_berth_window: {$ref: "#/components/schemas/LinerMoney", default: 500000, description: Each call that misses all its berth windows.}
