paths:
  Notifications:
    get:
      operationId: listNotifications
      tags: [Notifications]
      summary: List the notifications of the last 24 hours
      description: Oldest first. No two share a `created_at`, so either form of `after` pages without a gap or a repeat.
      security: [{apiKey: [read]}]
      parameters:
        - name: after
          in: query
          description: |
            The `id` or the `created_at` of the last notification seen. An id that is unknown or has expired gives
            all that are kept.
          schema: {type: string}
          example: '2026-03-02T09:15:04.311Z'
        - name: limit
          in: query
          description: How many to return. Above 200 counts as 200.
          schema: {type: integer, minimum: 1, default: 50}
          x-capped-at: 200
          example: 20
      responses:
        '200':
          description: The notifications.
          content:
            application/json:
              schema: {$ref: '#/schemas/NotificationList'}
          links:
            next: {operationId: listNotifications, parameters: {after: '$response.body#/notifications/0/id'}}
            acknowledge:
              operationId: acknowledgeNotifications
              requestBody: {ids: ['$response.body#/notifications/0/id']}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  Acknowledgements:
    post:
      operationId: acknowledgeNotifications
      tags: [Notifications]
      summary: Mark notifications as seen
      description: Unknown ids are passed over.
      security: [{apiKey: [write]}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/SeenNotifications'}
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

  PushTokens:
    post:
      operationId: registerPushToken
      tags: [Notifications]
      summary: Register a phone's push token
      description: A known token is updated. It belongs to the key that registered it, and goes when that key does.
      security: [{apiKey: [write]}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/PushRegistration'}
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

schemas:
  NotificationType:
    type: string
    enum: [stop, permission_prompt, idle_prompt]

  SessionNotification:
    type: object
    required: [id, event_id, session_id, device_id, title, body, notification_type, payload_json, created_at, acknowledged]
    additionalProperties: false
    properties:
      id: {type: string, format: uuid}
      event_id: {type: integer, format: int64, description: The event that caused it.}
      session_id: {type: string}
      device_id: {type: string}
      title: {type: string, description: 'The session''s title, or a fixed one for the type while it has none.'}
      body: {type: string}
      notification_type: {$ref: '#/schemas/NotificationType'}
      payload_json: {type: [string, 'null'], description: 'More about it, as JSON text.'}
      created_at: {type: string, format: date-time}
      acknowledged: {type: boolean}
    examples:
      - {id: 7be0a5d2-3c41-4f8e-8a17-02c9e4b6d153, event_id: 412, session_id: 6f1c2a9e-checkout,
         device_id: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40, title: Fix the checkout test,
         body: 'Permission required: Bash', notification_type: permission_prompt, payload_json: null,
         created_at: '2026-03-02T09:15:04.311Z', acknowledged: false}

  NotificationList:
    type: object
    required: [notifications]
    additionalProperties: false
    properties:
      notifications: {type: array, items: {$ref: '#/schemas/SessionNotification'}}

  SeenNotifications:
    description: Send `ids`, `notification_ids`, or both.
    type: object
    additionalProperties: true
    properties:
      ids: {type: [array, 'null'], items: {type: string}}
      notification_ids: {type: [array, 'null'], items: {type: string}, x-extension: true, description: Another name for `ids`.}
    anyOf:
      - required: [ids]
      - required: [notification_ids]
    examples:
      - {ids: [7be0a5d2-3c41-4f8e-8a17-02c9e4b6d153]}

  PushRegistration:
    type: object
    required: [platform, push_token]
    additionalProperties: true
    properties:
      platform: {type: string, minLength: 1, description: '`ios` or `android`.'}
      push_token: {type: string, minLength: 1, maxLength: 4096, description: The APNs or FCM device token.}
      sandbox: {type: [boolean, 'null'], description: Whether the token is for Apple's sandbox. Unset means no.}
    examples:
      - {platform: ios, push_token: 5e1f7a0c93b24d68, sandbox: false}
