paths:
  Devices:
    get:
      operationId: listDevices
      tags: [Sessions]
      summary: List the machines
      description: Most recently seen first.
      security: [{apiKey: [read]}]
      responses:
        '200':
          description: Every machine that has reported.
          content:
            application/json:
              schema: {$ref: '#/schemas/DeviceList'}
          links:
            sessions: {operationId: listDeviceSessions, parameters: {device_id: '$response.body#/devices/0/device_id'}}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  DeviceSessions:
    get:
      operationId: listDeviceSessions
      tags: [Sessions]
      summary: List one machine's sessions
      description: Latest activity first. An unknown machine has none.
      security: [{apiKey: [read]}]
      parameters:
        - name: device_id
          in: path
          required: true
          description: The machine.
          schema: {type: string}
          example: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40
        - name: limit
          in: query
          description: How many to return. Above 1,000 counts as 1,000.
          schema: {type: integer, minimum: 1, default: 50}
          x-capped-at: 1000
          example: 20
        - $ref: '#/parameters/Status'
        - $ref: '#/parameters/ExcludeEnded'
        - $ref: '#/parameters/Offset'
      responses:
        '200': {$ref: '#/responses/Sessions'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  Sessions:
    get:
      operationId: listSessions
      tags: [Sessions]
      summary: List the sessions of every machine
      description: Latest activity first.
      security: [{apiKey: [read]}]
      parameters:
        - name: limit
          in: query
          description: How many to return. Above 1,000 counts as 1,000.
          schema: {type: integer, minimum: 1, default: 200}
          x-capped-at: 1000
          example: 20
        - $ref: '#/parameters/Status'
        - $ref: '#/parameters/ExcludeEnded'
        - $ref: '#/parameters/Offset'
      responses:
        '200': {$ref: '#/responses/Sessions'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

parameters:
  Status:
    name: status
    in: query
    description: Only sessions with this status. An unknown status matches none.
    schema: {type: string}
    example: waiting_for_input
  ExcludeEnded:
    name: exclude_ended
    in: query
    x-extension: true
    description: Leave out sessions that have ended.
    schema: {type: boolean, default: false}
    example: true
  Offset:
    name: offset
    in: query
    x-extension: true
    description: How many to pass over; the previous page's `next_offset`.
    schema: {type: integer, minimum: 0, maximum: 1000000000, default: 0}
    example: 0

responses:
  Sessions:
    description: A page of sessions.
    content:
      application/json:
        schema: {$ref: '#/schemas/SessionList'}
    links:
      events: {operationId: listSessionEvents, parameters: {session_id: '$response.body#/sessions/0/session_id'}}

schemas:
  Device:
    type: object
    required: [device_id, device_name, platform, first_seen, last_seen, active_sessions]
    additionalProperties: false
    properties:
      device_id: {type: string}
      device_name: {type: string}
      platform: {type: string}
      first_seen: {type: string, format: date-time}
      last_seen: {type: string, format: date-time}
      active_sessions: {type: integer, description: Its sessions that have not ended.}
    examples:
      - {device_id: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40, device_name: studio, platform: mac,
         first_seen: '2026-02-11T08:00:12.004Z', last_seen: '2026-03-02T09:15:04.311Z', active_sessions: 2}

  DeviceList:
    type: object
    required: [devices]
    additionalProperties: false
    properties:
      devices: {type: array, items: {$ref: '#/schemas/Device'}}

  SessionStatus:
    type: string
    enum: [active, waiting_for_input, waiting_for_permission, idle, ended]

  Session:
    type: object
    required: [session_id, device_id, started_at, last_event, status, cwd, title, device_name, platform]
    additionalProperties: false
    properties:
      session_id: {type: string}
      device_id: {type: string}
      started_at: {type: string, format: date-time}
      last_event: {type: string, format: date-time, description: When the server last heard of it.}
      status: {$ref: '#/schemas/SessionStatus'}
      cwd: {type: [string, 'null']}
      title: {type: [string, 'null'], description: 'The first prompt, cut to 200 bytes. Null until there is one.'}
      device_name: {type: string}
      platform: {type: string}
    examples:
      - {session_id: 6f1c2a9e-checkout, device_id: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40,
         started_at: '2026-03-02T09:01:40.120Z', last_event: '2026-03-02T09:15:04.311Z', status: waiting_for_input,
         cwd: /srv/shop, title: Fix the checkout test, device_name: studio, platform: mac}

  SessionList:
    type: object
    required: [sessions, has_more, next_offset]
    additionalProperties: false
    properties:
      sessions: {type: array, items: {$ref: '#/schemas/Session'}}
      has_more: {type: boolean, x-extension: true}
      next_offset: {type: integer, x-extension: true, description: The `offset` of the next page.}
