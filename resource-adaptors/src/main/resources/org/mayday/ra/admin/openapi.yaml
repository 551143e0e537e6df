openapi: 3.0.3
info:
  title: Mayday admin API
  version: "1"
  description: Profile tables, call records and the state of one node. Every change of tables is all or nothing, and is logged. A list that is cut short has a Link header with rel="next".
security:
  - token: []
paths:
  /health:
    get:
      summary: Whether the node takes calls
      security: []
      responses:
        "200": {description: It does.}
        "503": {description: It does not; `cause` says why.}
  /metrics:
    get:
      summary: Metrics in the Prometheus text format
      responses:
        "200": {description: The metrics., content: {text/plain: {schema: {type: string}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/status:
    get:
      summary: Roles, peers, PSAPs, alarms and counts
      responses:
        "200": {description: The state., content: {application/json: {schema: {$ref: "#/components/schemas/Status"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/alarms:
    get:
      summary: The alarms that are raised, oldest first
      responses:
        "200": {description: The alarms., content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Alarm"}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/doctor:
    get:
      summary: How the node stands with its neighbours, the worst first
      responses:
        "200":
          description: The findings.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    level: {type: string, enum: [problem, warning, ok]}
                    subject: {type: string}
                    text: {type: string}
                    action: {type: string, description: What to change; empty if nothing}
        default: {$ref: "#/components/responses/Refusal"}
  /api/route:
    get:
      summary: Where a call would go, by the code that routes calls
      parameters:
        - {name: service, in: query, schema: {type: string, default: "urn:service:sos"}}
        - {name: pani, in: query, description: P-Access-Network-Info values, schema: {type: array, items: {type: string}}}
        - {name: lat, in: query, schema: {type: number}}
        - {name: lon, in: query, schema: {type: number}}
        - {name: civic, in: query, example: country=DE;A1=Bayern, schema: {type: string}}
        - {name: address, in: query, description: The handset's IP address, schema: {type: string}}
      responses:
        "200":
          description: The route, and its PSAPs in order of trying.
          content:
            application/json:
              schema:
                type: object
                properties:
                  route: {type: string}
                  match: {type: string}
                  psaps: {$ref: "#/components/schemas/Texts"}
                  reason: {type: string}
                  place: {type: string, nullable: true, description: The label of the caller's place}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calls:
    get:
      summary: Call records, newest first
      parameters:
        - {name: callId, in: query, schema: {type: string}}
        - {name: number, in: query, description: The caller's number or its end, schema: {type: string}}
        - {name: imei, in: query, schema: {type: string}}
        - {name: from, in: query, description: A time with its offset or a date in UTC, schema: {type: string}}
        - {name: to, in: query, description: Only calls before this time, schema: {type: string}}
        - {name: before, in: query, description: The id of the last record of the page before, schema: {type: string}}
        - {name: limit, in: query, description: "JSON: 100 by default and at most 1000. CSV: all by default.", schema: {type: integer}}
      responses:
        "200":
          description: The records.
          content:
            application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Call"}}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calls/live:
    get:
      summary: Calls in progress
      parameters:
        - {name: before, in: query, description: The id of the last call of the page before, schema: {type: string}}
      responses:
        "200":
          description: The newest 1000 calls, and the Call-IDs of all that can be released.
          content:
            application/json:
              schema:
                type: object
                properties:
                  total: {type: integer}
                  callIds: {$ref: "#/components/schemas/Texts"}
                  calls: {type: array, items: {$ref: "#/components/schemas/Call"}}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      summary: Release a call that this node's E-CSCF holds
      parameters:
        - {name: callId, in: query, required: true, schema: {type: string}}
      responses:
        "202": {description: The release has begun.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/sign-in:
    post:
      summary: A user's token; 401 for a wrong password, 429 after too many
      security: []
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {name: {type: string}, password: {type: string}}}}
      responses:
        "200": {description: "The bearer `token`.", content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/session:
    get:
      summary: Who the token stands for
      responses:
        "200": {description: "The `role`, and the `name` of a user.", content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      summary: End a user's token on this node
      responses:
        "200": {description: Done.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calls/missed:
    get:
      summary: Emergency calls that nobody answered, newest first
      parameters:
        - {name: followedUp, in: query, description: Those that have been followed up in place of those that wait, schema: {type: boolean}}
        - {name: before, in: query, description: The id of the last record of the page before, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 100, maximum: 1000}}
      responses:
        "200": {description: "The records. `followUp` has `time`, `by` and `note`.", content: {application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Call"}}}}}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      summary: Mark a missed call as followed up
      parameters:
        - {name: callId, in: query, required: true, schema: {type: string}}
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {note: {type: string, maxLength: 600}}}}
      responses:
        "200": {description: Done.}
        default: {$ref: "#/components/responses/Refusal"}
  /api/calls/trace:
    get:
      summary: The messages of a call that this node has seen lately, without secrets
      parameters:
        - {name: callId, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: A pcap file; or as JSON, `messages` with `time`, `from`, `to`, `title` and `text`, and the count `leftOut`.
          content:
            application/vnd.tcpdump.pcap: {schema: {type: string, format: binary}}
            application/json: {schema: {type: object}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/checks:
    get:
      summary: The checks of this node
      responses:
        "200": {description: "Each with `name`, `state`, `passed`, `failed` and its last `runs`.", content: {application/json: {schema: {type: array, items: {type: object}}}}}
        default: {$ref: "#/components/responses/Refusal"}
    post:
      summary: Place a check's call now
      parameters:
        - $ref: "#/components/parameters/Name"
      responses:
        "200": {description: "The run: `ok`, `cause`, `time`, `millis`, `status`, `psap`, `reason`, `attempts` and `callId`.", content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/notifications:
    get:
      summary: The receivers of notifications
      responses:
        "200": {description: "Each with `name`, `state`, `waiting`, `delivered`, `dropped` and `lastFailure`.", content: {application/json: {schema: {type: array, items: {type: object}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/notifications/test:
    post:
      summary: Send a receiver a test, once
      parameters:
        - $ref: "#/components/parameters/Name"
      responses:
        "200": {description: "`ok`, or the `cause`.", content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/profiles:
    get:
      summary: The tables, each with its columns and its number of rows
      responses:
        "200": {description: The tables., content: {application/json: {schema: {type: array, items: {type: object}}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/profiles/{table}:
    parameters:
      - {name: table, in: path, required: true, example: routes, schema: {type: string}}
    get:
      summary: Rows in order of name, without secrets
      parameters:
        - {name: name, in: query, description: Only this row, schema: {type: string}}
        - {name: contains, in: query, description: Only rows that hold this text, schema: {type: string}}
        - {name: offset, in: query, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer}}
      responses:
        "200":
          description: The rows. The CSV form imports unchanged.
          headers:
            ETag: {description: Of the whole table, schema: {type: string}}
            X-Total-Count: {description: The rows that match, schema: {type: integer}}
          content:
            application/json: {schema: {type: array, items: {type: object}}}
            text/csv: {schema: {type: string}}
        default: {$ref: "#/components/responses/Refusal"}
    put:
      summary: Replace the table with a CSV or .xlsx file, gzipped or not
      parameters:
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        content:
          text/csv: {schema: {type: string}}
          application/octet-stream: {schema: {type: string, format: binary}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
    patch:
      summary: Set cells of one row, which is made if it is missing
      parameters:
        - {name: If-None-Match, in: header, description: "With *, 412 if the row exists", schema: {type: string}}
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/IfMatch"
      requestBody:
        required: true
        description: Values by column. An empty one is the default, or keeps a secret.
        content:
          application/json: {schema: {type: object, additionalProperties: {type: string}}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
    delete:
      summary: Remove one row
      parameters:
        - $ref: "#/components/parameters/Name"
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/import:
    post:
      summary: Read tables, SIM keys, boundaries and cell lists in one transaction
      parameters:
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/IfMatch"
        - {name: merge, in: query, description: A table keeps the rows that its file lacks, schema: {type: boolean}}
        - {name: prune, in: query, description: Areas and made cell routes that the files lack are removed, schema: {type: boolean}}
        - {name: charset, in: query, description: The code page of files that are not Unicode, schema: {type: string}}
        - {name: column, in: query, description: "The file's own titles, such as lat=Breite or name=NAME_2", schema: {type: array, items: {type: string}}}
        - {name: layer, in: query, description: The layers to read of a map that has several, schema: {type: array, items: {type: string}}}
        - {name: crs, in: query, description: "The maps' coordinate system, such as EPSG:25832", schema: {type: string}}
        - {name: gnbBits, in: query, description: The length of a gNB id, schema: {type: integer, minimum: 22, maximum: 32}}
        - {name: skipInvalid, in: query, description: Faulty rows of a cell list are left out, schema: {type: boolean}}
      requestBody:
        required: true
        description: Each field is a file, and is called after a table, `boundaries`, `cells`, `sims`, or `file` to have its name and content tell.
        content:
          multipart/form-data: {schema: {type: object, additionalProperties: {type: string, format: binary}}}
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
    get:
      summary: The step of the change that the node is working on
      responses:
        "200":
          description: The step.
          content:
            application/json:
              schema: {type: object, properties: {step: {type: string, enum: [idle, reading, checking, comparing, writing]}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/changes:
    get:
      summary: The change log, newest first
      parameters:
        - {name: before, in: query, description: Only changes with a lower id, schema: {type: integer}}
        - {name: limit, in: query, schema: {type: integer, default: 50, maximum: 1000}}
      responses:
        "200":
          description: The entries.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  properties:
                    id: {type: integer}
                    time: {type: string, format: date-time}
                    origin: {type: string}
                    changes: {$ref: "#/components/schemas/Changes"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/changes/rollback:
    post:
      summary: Take one change back; 409 if a later one has touched its rows
      parameters:
        - {name: id, in: query, required: true, schema: {type: integer}}
        - $ref: "#/components/parameters/DryRun"
        - $ref: "#/components/parameters/IfMatch"
      responses:
        "200": {$ref: "#/components/responses/Report"}
        default: {$ref: "#/components/responses/Refusal"}
  /api/backup:
    get:
      summary: All that the node stores, secrets included, for mayday restore
      responses:
        "200": {description: The backup., content: {application/octet-stream: {schema: {type: string, format: binary}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/check:
    get:
      summary: Overlaps, gaps, routes that can never match and routes with a single PSAP
      responses:
        "200":
          description: The warnings.
          content:
            application/json: {schema: {type: object, properties: {warnings: {$ref: "#/components/schemas/Texts"}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/map:
    get:
      summary: The areas with their routes, simplified for drawing, the smallest first; and the first 5000 `places` of `placesTotal`
      responses:
        "200": {description: A GeoJSON FeatureCollection., content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
  /api/console:
    get:
      summary: The console's settings, `tiles` and `tilesCredit`
      responses:
        "200": {description: The settings., content: {application/json: {schema: {type: object}}}}
        default: {$ref: "#/components/responses/Refusal"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    DryRun: {name: dryRun, in: query, description: Only report what would change, schema: {type: boolean}}
    IfMatch: {name: If-Match, in: header, description: "The table's ETag, or a dry run's etag; 412 if it no longer holds", schema: {type: string}}
    Name: {name: name, in: query, required: true, description: The row, schema: {type: string}}
  responses:
    Report:
      description: What was changed, or would be.
      content:
        application/json:
          schema:
            type: object
            properties:
              id: {type: integer, description: The entry in the change log; none if nothing was changed}
              dryRun: {type: boolean}
              etag: {type: string, description: "In a dry run, the tag of all tables as it saw them"}
              changes: {$ref: "#/components/schemas/Changes"}
              warnings: {$ref: "#/components/schemas/Texts"}
              leftOut: {$ref: "#/components/schemas/Texts"}
              leftOutCount: {type: integer}
              moved:
                type: object
                description: In a dry run, the cells that would reach another PSAP first.
                properties:
                  cells: {type: integer}
                  places: {$ref: "#/components/schemas/Texts"}
                  placesCount: {type: integer, description: Areas and other places that move; the first 100 are listed}
                  moves:
                    type: array
                    items: {type: object, properties: {from: {type: string}, to: {type: string}, cells: {type: integer}}}
    Refusal:
      description: 400 bad input, 401 no token, 403 too low a role, 404 no such thing, 409 overtaken, 412 changed since, 413 past a limit, 415 wrong type, 503 try later.
      content:
        application/json:
          schema:
            type: object
            properties:
              error: {type: string}
              total: {type: integer, description: All problems; the first 50 are listed}
              problems:
                type: array
                maxItems: 50
                items:
                  type: object
                  properties:
                    table: {type: string}
                    row: {type: integer, nullable: true}
                    name: {type: string}
                    column: {type: string}
                    value: {type: string}
                    cause: {type: string}
                    text: {type: string}
  schemas:
    Texts: {type: array, items: {type: string}}
    Counts: {type: object, additionalProperties: {type: integer}}
    Changes:
      type: array
      items:
        type: object
        properties:
          table: {type: string}
          added: {type: integer}
          changed: {type: integer}
          removed: {type: integer}
          rows:
            type: array
            maxItems: 100
            items:
              type: object
              properties:
                name: {type: string}
                change: {type: string, enum: [added, changed, removed]}
                cells: {$ref: "#/components/schemas/Texts"}
    Alarm:
      type: object
      properties:
        type: {type: string}
        instance: {type: string}
        since: {type: string, format: date-time}
        cause: {type: string}
        effect: {type: string}
        action: {type: string}
    Status:
      type: object
      properties:
        status: {type: string, enum: [ok, unavailable]}
        cause: {type: string}
        started: {type: string, format: date-time}
        roles:
          type: array
          items: {type: object, properties: {role: {type: string}, state: {type: string, enum: [up, down, "off"]}, listen: {$ref: "#/components/schemas/Texts"}}}
        peers:
          type: array
          items: {type: object, properties: {kind: {type: string}, name: {type: string}, address: {type: string}, state: {type: string, enum: [up, down, unknown]}}}
        alarms: {type: array, items: {$ref: "#/components/schemas/Alarm"}}
        calls: {$ref: "#/components/schemas/Counts"}
        limited:
          type: array
          description: The last 20 addresses whose calls the rate limit refused.
          items: {type: object, properties: {address: {type: string}, calls: {type: integer}, last: {type: string, format: date-time}}}
        tables: {$ref: "#/components/schemas/Counts"}
    Call:
      type: object
      description: Every time in milliseconds counts from the request's arrival.
      properties:
        id: {type: string}
        time: {type: string, format: date-time}
        callId: {type: string}
        method: {type: string}
        service: {type: string}
        address: {type: string}
        standing: {type: string, description: How the caller stands with the network}
        identities:
          type: array
          items: {type: object, properties: {uri: {type: string}, source: {type: string, enum: [network, handset]}, header: {type: string}}}
        numbers: {$ref: "#/components/schemas/Texts"}
        imei: {type: string, nullable: true}
        location: {type: string, nullable: true, description: The one that chose the route}
        locations: {$ref: "#/components/schemas/Texts"}
        ignored: {$ref: "#/components/schemas/Texts"}
        route: {type: string, nullable: true}
        match: {type: string, nullable: true}
        reason: {type: string}
        place: {type: string, nullable: true, description: The label of the caller's place}
        position: {type: object, nullable: true, description: "`lat` and `lon`: the caller's own, or else those of its place"}
        callbackOf: {type: string, nullable: true, description: The Call-ID of the emergency call that this callback returns}
        steps:
          type: array
          description: The steps that did something else than go on
          items:
            type: object
            properties:
              step: {type: string}
              result: {type: string}
        attempts:
          type: array
          items:
            type: object
            properties:
              psap: {type: string, description: The PSAP or other hop}
              status: {type: integer, description: "408 for silence, 503 for a failed connection, 487 if given up"}
              result: {type: string}
              startMillis: {type: integer}
              endMillis: {type: integer}
        bearer: {type: string, nullable: true, description: What came of the last request to the PCRF or PCF for a bearer}
        media:
          type: object
          nullable: true
          description: The audio that the relay has received from each end
          properties:
            fromHandset: {$ref: "#/components/schemas/AudioStream"}
            fromPsap: {$ref: "#/components/schemas/AudioStream"}
        psap: {type: string, nullable: true, description: The one that answered}
        ringing: {type: array, items: {type: string}, description: The hops that a waiting call was at when it last rang}
        status: {type: integer}
        outcome: {type: string, enum: [trying, answered, cancelled, released, redirected, refused, failed]}
        ringingMillis: {type: integer, nullable: true}
        finalMillis: {type: integer, nullable: true}
        endMillis: {type: integer, nullable: true}
        endCause: {type: string, nullable: true}
    AudioStream:
      type: object
      properties:
        codec: {type: string, nullable: true, example: PCMA/8000}
        packets: {type: integer}
