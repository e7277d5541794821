paths:
  Batch:
    post:
      operationId: reportEvents
      tags: [Events]
      summary: Report many events
      description: Up to 500, each as the single route takes it. They are stored in order, all or none.
      x-extension: true
      security: [{apiKey: [write]}]
      parameters:
        - $ref: '../shared/hooks.yaml#/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/EventReportBatch'}
      responses:
        '200': {$ref: '../shared/hooks.yaml#/responses/Done'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '422': {$ref: 'errors.yaml#/responses/Invalid'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  Ping:
    get:
      operationId: ping
      tags: [Events]
      summary: Test a key and learn whether anything is new
      description: Poll this, and fetch lists only when a version has moved. Both versions survive restarts.
      security: [{apiKey: [read]}]
      responses:
        '200':
          description: The server is up.
          content:
            application/json:
              schema: {$ref: '#/schemas/Pong'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  Events:
    post:
      operationId: reportEvent
      tags: [Events]
      summary: Report a hook event
      description: |
        Creates the device and the session if they are new. The event is stored before the reply is sent.
        One whose `timestamp` is older than the event that set the session's status leaves that status alone.
      security: [{apiKey: [write]}]
      parameters:
        - $ref: '../shared/hooks.yaml#/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/EventReport'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '../shared/hooks.yaml#/schemas/Acknowledgement'}
          links:
            events: {operationId: listSessionEvents, parameters: {session_id: '$request.body#/event/session_id'}}
            sessions: {operationId: listDeviceSessions, parameters: {device_id: '$request.body#/device/device_id'}}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '422': {$ref: 'errors.yaml#/responses/Invalid'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  DirectHook:
    post:
      operationId: reportRawEvent
      x-extension: true
      tags: [Events]
      summary: Report a hook event straight from the agent
      description: For Claude Code's `http` hooks. The device is named in headers, and the server's clock dates the event.
      security: [{apiKey: [write]}]
      parameters:
        - name: X-Claudiator-Device-Id
          x-alias: X-Device-Id
          in: header
          required: true
          description: The machine's id. Also accepted as `X-Device-Id`.
          schema: {type: string, minLength: 1, maxLength: 512}
          example: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40
        - name: X-Claudiator-Device-Name
          x-alias: X-Device-Name
          in: header
          required: true
          description: The machine's name. Also accepted as `X-Device-Name`.
          schema: {type: string, minLength: 1}
          example: studio
        - name: X-Claudiator-Platform
          x-alias: X-Device-Platform
          in: header
          required: true
          description: The machine's platform. Also accepted as `X-Device-Platform`.
          schema: {type: string, minLength: 1}
          example: mac
        - $ref: '../shared/hooks.yaml#/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '../shared/hooks.yaml#/schemas/HookEvent'}
      responses:
        '200': {$ref: '../shared/hooks.yaml#/responses/Done'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '422': {$ref: 'errors.yaml#/responses/Invalid'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  SessionEvents:
    get:
      operationId: listSessionEvents
      tags: [Events]
      summary: List a session's events
      description: Latest `timestamp` first. An unknown session has none.
      security: [{apiKey: [read]}]
      parameters:
        - {name: session_id, in: path, required: true, description: The session., schema: {type: string}, example: 6f1c2a9e-checkout}
        - name: limit
          in: query
          description: How many to return. Above 1,000 counts as 1,000.
          schema: {type: integer, minimum: 1, default: 100}
          x-capped-at: 1000
          example: 20
      responses:
        '200':
          description: The events.
          content:
            application/json:
              schema: {$ref: '#/schemas/EventList'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

schemas:
  EventReportBatch:
    type: object
    required: [events]
    additionalProperties: true
    properties:
      events: {type: array, maxItems: 500, items: {$ref: '#/schemas/EventReport'}}
    examples:
      - events:
          - device: {device_id: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40, device_name: studio, platform: mac}
            event: {session_id: 6f1c2a9e-checkout, hook_event_name: Stop}
            timestamp: '2026-03-02T09:15:04.250Z'

  Pong:
    type: object
    required: [status, server_version, data_version, notification_version]
    additionalProperties: false
    properties:
      status: {type: string, const: ok}
      server_version: {type: string}
      data_version: {type: integer, format: int64, description: Goes up by one for each stored event.}
      notification_version: {type: integer, format: int64, description: Goes up by one for each notification.}
    examples:
      - {status: ok, server_version: 0.1.0, data_version: 412, notification_version: 37}

  EventReport:
    type: object
    required: [device, event, timestamp]
    additionalProperties: true
    properties:
      device: {$ref: '../shared/hooks.yaml#/schemas/DeviceIdentity'}
      event: {$ref: '../shared/hooks.yaml#/schemas/HookEvent'}
      timestamp: {type: string, format: date-time, description: 'When it happened, at any precision and offset.'}
      idempotency_key: {type: [string, 'null'], maxLength: 512, x-extension: true, description: It outranks the header.}
    examples:
      - device: {device_id: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40, device_name: studio, platform: mac}
        event: {session_id: 6f1c2a9e-checkout, hook_event_name: Stop, message: The test passes}
        timestamp: '2026-03-02T09:15:04.250Z'

  Event:
    type: object
    required: [id, hook_event_name, timestamp, tool_name, notification_type, message]
    additionalProperties: false
    properties:
      id: {type: integer, format: int64}
      hook_event_name: {type: string}
      timestamp: {type: string, format: date-time, description: Exactly as it was reported.}
      tool_name: {type: [string, 'null']}
      notification_type: {type: [string, 'null']}
      message: {type: [string, 'null']}
    examples:
      - {id: 412, hook_event_name: PermissionRequest, timestamp: '2026-03-02T09:15:04.250Z', tool_name: Bash,
         notification_type: null, message: null}

  EventList:
    type: object
    required: [events]
    additionalProperties: false
    properties:
      events: {type: array, items: {$ref: '#/schemas/Event'}}
