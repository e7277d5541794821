paths:
  Audit:
    get:
      operationId: listAuditEntries
      tags: [Devices]
      summary: Read the audit log
      description: 'Every change asked for under `/api/mobile/v1`, refused ones too, the latest first.'
      security: [{mobileToken: ['mobile:read']}]
      x-extension: true
      parameters:
        - name: source
          in: query
          schema: {type: string}
          example: lan
          description: 'Only those made in this mode, `lan` or `gateway`.'
        - name: outcome
          in: query
          schema: {type: string, enum: [success, refused, failed]}
          example: success
          description: Only those that ended so.
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The entries., content: {application/json: {schema: {$ref: '#/schemas/AuditLogReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  AuditLogReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/AuditLog'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  AuditLog:
    type: object
    required: [entries, source, count]
    additionalProperties: false
    properties:
      entries: {type: array, items: {$ref: '#/schemas/AuditEntry'}}
      source: {type: string, description: 'The filter, or empty.'}
      count: {type: integer, description: How many entries this reply has.}

  AuditEntry:
    description: Has the form of a timeline entry.
    type: object
    required: [timestamp, event_type, data]
    additionalProperties: false
    properties:
      timestamp: {type: string, format: date-time}
      event_type: {type: string, description: 'The action, after `audit.`'}
      data: {$ref: '#/schemas/AuditDetails'}

  AuditDetails:
    type: object
    required: [id, actor_id, actor_name, device_id, address, source, action, targets, outcome, status, error, request_id, omitted]
    additionalProperties: false
    properties:
      id: {type: integer, format: int64}
      actor_id: {type: string, description: The credential's id. Empty if the request had no valid one.}
      actor_name: {type: string}
      device_id:
        type: string
        description: 'The first 128 characters of `X-Device-ID`, or else the id of a signed-in device.'
      address: {type: string}
      source: {type: string, description: The server's mode.}
      action: {type: string}
      targets: {type: object, additionalProperties: {type: string}}
      outcome: {type: string, enum: [success, refused, failed]}
      status: {type: integer}
      error: {type: string}
      request_id: {type: string}
      omitted:
        type: integer
        description: 'How many more of this caller''s requests were refused in the same minute, and have no entry.'
