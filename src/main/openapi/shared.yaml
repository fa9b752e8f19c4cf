# The build merges this into the document that it generates from the controllers and their records.
# It holds only what no record of ours describes: Micronaut's health routes, and the inputs.
openapi: 3.0.1
paths:
  /health:
    get:
      tags: [Operations]
      operationId: getHealth
      summary: Ask whether the service and its database are up
      security: []
      responses:
        "200": {$ref: "#/components/responses/Up"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "406": {$ref: "#/components/responses/NotAcceptable"}
        "503": {$ref: "#/components/responses/Down"}
  /health/{selector}:
    get:
      tags: [Operations]
      operationId: getHealthProbe
      summary: Ask whether the process lives, or whether it is ready to use its database
      security: []
      parameters:
        - name: selector
          in: path
          required: true
          schema: {type: string, enum: [liveness, readiness]}
      responses:
        "200": {$ref: "#/components/responses/Up"}
        "400": {$ref: "#/components/responses/BadRequest"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "406": {$ref: "#/components/responses/NotAcceptable"}
        "503": {$ref: "#/components/responses/Down"}

components:
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: A secret from galeward token create. None is needed until the first is created.

  parameters:
    cursor:
      name: cursor
      in: query
      description: The "next" of the previous page.
      schema: {type: string}
    limit:
      name: limit
      in: query
      description: The size of a page. The default is 100, and 1000 for turbines and jobs.
      schema: {type: integer, minimum: 1, maximum: 1000}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: A request that repeats its caller's key gets the first answer, and writes nothing.
      schema: {type: string, pattern: "^[ -~]{1,255}$"}
    sheet:
      name: sheet
      in: query
      description: The name or number of a workbook's sheet, or all. The default is the first with scores.
      schema: {type: string}
    column:
      name: column
      in: query
      description: ROLE=NAME, such as severity=Impact, for a column that is not found by its heading.
      schema: {type: array, items: {type: string}}
    scale:
      name: scale
      in: query
      description: The sheet's best and worst score, such as 1-5, 5-1 or low-high, or those of one score, such as detection=high-low.
      schema: {type: array, items: {type: string}}
    assume:
      name: assume
      in: query
      description: A score from 1 to 10 where the sheet has none, such as detection=5.5.
      schema: {type: array, items: {type: string}}
    experts:
      name: experts
      in: query
      description: The weight of each member of a panel, such as Ann=2. List all of them or none.
      schema: {type: array, items: {type: string}}
    weights:
      name: weights
      in: query
      description: The weights of severity, occurrence and detection in place of the active ones, such as 5,3,2.
      schema: {type: string}
    studyName:
      name: name
      in: query
      required: true
      description: The study's name, which no other of its farm has.
      schema: {type: string, maxLength: 200}
    file:
      name: file
      in: query
      description: The name of the worksheet's file, for the record.
      schema: {type: string, maxLength: 300}
    note:
      name: note
      in: query
      description: What this revision is for.
      schema: {type: string, maxLength: 1000}
    fillDown:
      name: fillDown
      in: query
      description: A blank severity, and blank labels, mean "as above".
      schema: {type: boolean, default: false}
    skipInvalid:
      name: skipInvalid
      in: query
      description: Grade the sound rows, and list the others as skipped.
      schema: {type: boolean, default: false}
    allowInconsistent:
      name: allowInconsistent
      in: query
      description: Take judgements whose consistency ratio is 0.1 or more.
      schema: {type: boolean, default: false}
    zone:
      name: zone
      in: query
      description: The zone of times that name none, such as Europe/Berlin or +01:00.
      schema: {type: string}
    dates:
      name: dates
      in: query
      description: How to read a date such as 01/02/2025.
      schema: {type: string, enum: [day-first, month-first]}
    turbine:
      name: turbine
      in: query
      description: The turbine of a body that names none.
      schema: {type: string}
    onlyTurbine:
      name: turbine
      in: query
      description: Only this turbine.
      schema: {type: string}
    farm:
      name: farm
      in: query
      description: Only this farm. Without it, lists span every farm that the token may see.
      schema: {type: string}
    newFarm:
      name: farm
      in: query
      description: The farm that the data belongs to, which is created if it is new.
      schema: {type: string, default: default}
    replace:
      name: replace
      in: query
      description: For an admin. The batch replaces what lies from each turbine's first time to its last, in its columns.
      schema: {type: boolean, default: false}
    dryRun:
      name: dryRun
      in: query
      description: Change nothing, and say what would change.
      schema: {type: boolean, default: false}
    state:
      name: state
      in: query
      description: The default is all that are not closed.
      schema: {type: string, enum: [open, acknowledged, closed, all]}
    format:
      name: format
      in: query
      description: A file holds every job that the filters choose, up to 100,000, and has no pages.
      schema: {type: string, enum: [json, csv, xlsx], default: json}
    mode:
      name: mode
      in: query
      required: true
      description: The id of a failure mode.
      schema: {type: string}
    from:
      name: from
      in: query
      description: A day or a time, in UTC unless it names its zone.
      schema: {type: string}
    to:
      name: to
      in: query
      description: A day or a time, which is itself left out.
      schema: {type: string}

  headers:
    Location:
      description: The path at which it can be read.
      schema: {type: string}
    Retry-After:
      description: The seconds to wait.
      schema: {type: integer}

  requestBodies:
    Worksheet:
      description: Failure modes as JSON, CSV or XLSX. The content decides the format.
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Worksheet"}
          example:
            failureModes: [{id: FM5, turbine: T01, severity: 9, occurrence: 7, detection: 1}]
        text/csv:
          schema: {type: string}
        application/octet-stream:
          schema: {type: string, format: binary}
    Model:
      description: A model file.
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Model"}
          example:
            weights: {severity: 5, occurrence: 3, detection: 2}
        application/yaml:
          schema: {$ref: "#/components/schemas/Model"}
    Events:
      description: Events as JSON, CSV, gzip or XLSX, in the catalogue's layout or the plain one.
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Events"}
          example:
            events:
              - turbine: T01
                start: "2025-01-20T22:04:00Z"
                end: "2025-01-21T07:30:00Z"
                code: "310"
                status: stop
                message: Pitch angle mismatch
        text/csv:
          schema: {type: string}
        application/octet-stream:
          schema: {type: string, format: binary}
    Signals:
      description: Samples as JSON, CSV, gzip or XLSX, in the catalogue's layout.
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Signals"}
          example:
            signals:
              - {turbine: T01, time: "2025-01-01T00:00:00Z", power_kw: 1060, main_bearing_temp: 20}
        text/csv:
          schema: {type: string}
        application/octet-stream:
          schema: {type: string, format: binary}
    Acknowledgement:
      description: Who takes the job, and when.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Acknowledgement"}
          example: {assignee: Crew 2, workOrder: WO-1042, plannedFor: "2025-08-12"}
    Closing:
      description: How the job ended.
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Closing"}
          example: {outcome: repaired, note: Cleaned the cooler.}
    Signing:
      description: Who answers for the change, and why it is made. Both go into the audit list.
      content:
        application/json:
          schema:
            type: object
            properties:
              name: {type: string, maxLength: 200}
              reason: {type: string, maxLength: 4000}
          example: {name: Reliability lead, reason: Detection matters more offshore.}
    StudyEdit:
      description: New scores for some modes. Each names its mode by id and turbine, or by its position in the base revision, from 0.
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [base, scores]
            properties:
              base: {type: integer, description: The number of the latest revision.}
              note: {type: string, maxLength: 1000}
              scores:
                type: array
                items:
                  type: object
                  properties:
                    id: {type: string}
                    turbine: {type: string}
                    position: {type: integer}
                    severity: {type: number}
                    occurrence: {type: number}
                    detection: {type: number}
          example: {base: 1, note: New sensor, scores: [{id: FM5, detection: 3}]}
    Renaming:
      description: The new name. If another turbine of the farm has it, the two are merged.
      required: true
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Renaming"}
          example: {to: T01}
    Retiring:
      description: When the turbine left service.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Retiring"}
          example: {at: "2025-06-30"}
    Catalogue:
      description: A catalogue file, or just the name of a shipped one, such as greenbyte.
      required: true
      content:
        application/json:
          schema: {type: object, additionalProperties: true}
          example:
            modes: [{id: pitch, assembly: Pitch system, stops: {codes: [310]}}]
        application/yaml:
          schema: {type: string}
    Reopening:
      description: Why the job is opened again.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Reopening"}
          example: {note: Closed by mistake.}

  responses:
    WrongState:
      description: The job's state does not allow it, or a newer job is open for the same cause.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    Up:
      description: It is up. The status is read-only while the database refuses writes.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Health"}
    Down:
      description: The database does not answer.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Health"}
    BadRequest:
      description: The request has faults. Those of its input are all listed in errors.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    Unauthorized:
      description: There is no live token.
      headers:
        WWW-Authenticate:
          schema: {type: string}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    Forbidden:
      description: The token's role is too low, it is for other farms, or the Host or Origin is not the service's.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    NotFound:
      description: There is nothing with this id.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    NotAcceptable:
      description: The Accept header rules out what this route answers with.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    Conflict:
      description: What is stored does not allow it, or several farms have a turbine of this name.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    TooLarge:
      description: The body is over 32 MB (64 KB for a job or a turbine), or the worksheet has over 100,000 rows.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    UnknownEncoding:
      description: The Content-Encoding is not gzip.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    KeyReused:
      description: The Idempotency-Key was used for another request.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    TooManyRequests:
      description: The caller is over its rate, or the service has too much in hand.
      headers:
        Retry-After: {$ref: "#/components/headers/Retry-After"}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}
    Unavailable:
      description: The database does not answer.
      headers:
        Retry-After: {$ref: "#/components/headers/Retry-After"}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/ProblemDocumentJson"}

  schemas:
    Health:
      type: object
      required: [status]
      properties:
        status: {type: string, enum: [UP, read-only, DOWN]}
    Worksheet:
      description: A list of rows, alone or under failureModes.
      oneOf:
        - type: object
          required: [failureModes]
          properties:
            failureModes: {type: array, items: {$ref: "#/components/schemas/WorksheetRow"}}
        - {type: array, items: {$ref: "#/components/schemas/WorksheetRow"}}
    WorksheetRow:
      description: >-
        A failure mode, whose three scores run from 1 (best) to 10 (worst) unless a scale is given.
        Fields are read as the headings of a sheet, so they may have other names.
      type: object
      additionalProperties: true
      properties:
        id: {type: string}
        turbine: {type: string}
        assembly: {type: string}
        failureMode: {type: string}
        severity: {type: number}
        occurrence: {type: number}
        detection: {type: number}
    Model:
      description: The weights come from one of judgements, experts and weights.
      type: object
      properties:
        judgements:
          description: For each pair such as severity/occurrence, a number, a triangle or a word.
          type: object
          additionalProperties: true
        experts:
          description: Several people's judgements.
          type: array
          items: {type: object, additionalProperties: true}
        weights:
          description: Those of severity, occurrence and detection, on any scale.
          oneOf:
            - {type: object, additionalProperties: {type: number}}
            - {type: array, items: {type: number}}
        shares:
          description: The proportions of rules that conclude low, medium and high.
          oneOf:
            - {type: array, items: {type: number}}
            - {type: object, additionalProperties: {type: number}}
        inference: {type: string, enum: [classic, monotone]}
        pins:
          description: Single rules that are set by hand.
          type: array
          items: {type: object, additionalProperties: true}
        terms:
          description: The membership functions.
          type: object
          additionalProperties: true
    Events:
      description: A list of rows, alone or under events.
      oneOf:
        - type: object
          required: [events]
          properties:
            events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        - {type: array, items: {$ref: "#/components/schemas/Event"}}
    Event:
      description: A row of a log, in the plain layout. The catalogue may name other fields.
      type: object
      additionalProperties: true
      properties:
        turbine: {type: string}
        start: {type: string}
        end: {type: string}
        code:
          oneOf: [{type: string}, {type: integer}]
        status: {type: string}
        message: {type: string}
    Signals:
      description: A list of rows, alone or under signals.
      oneOf:
        - type: object
          required: [signals]
          properties:
            signals: {type: array, items: {$ref: "#/components/schemas/Sample"}}
        - {type: array, items: {$ref: "#/components/schemas/Sample"}}
    Sample:
      description: A turbine's signals at one time, each under the name that the catalogue gives it.
      type: object
      additionalProperties: true
      properties:
        turbine: {type: string}
        time: {type: string}
    Acknowledgement:
      description: A field that is left out stays as it was, and an empty one is cleared.
      type: object
      properties:
        assignee: {type: string, maxLength: 200}
        note: {type: string, maxLength: 4000}
        workOrder: {type: string, maxLength: 200}
        plannedFor:
          description: A day, which lasts until its end in UTC, or a time.
          type: string
    Closing:
      type: object
      required: [outcome]
      properties:
        outcome: {type: string, enum: [repaired, replaced, no-fault, dismissed]}
        note: {type: string, maxLength: 4000}
        at:
          description: When the work was done. The default is now.
          type: string
        modes:
          description: Other modes that the work renewed.
          type: array
          items: {type: string}
    Reopening:
      type: object
      properties:
        note: {type: string, maxLength: 4000}
    Renaming:
      type: object
      required: [to]
      properties:
        to: {type: string, maxLength: 200}
    Retiring:
      type: object
      properties:
        at:
          description: A day or a time. The default is now.
          type: string
