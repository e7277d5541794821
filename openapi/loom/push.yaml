paths:
  PushRegister:
    post:
      operationId: registerPushToken
      tags: [Devices]
      summary: Register for push
      description: >-
        Registering a token again renews it, and ties it to this caller and its `X-Device-ID`. Without
        `--mobile-push-enabled` the answer is 404, whoever asks.
      security: [{mobileToken: ['mobile:push']}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/PushRegistration'}
      responses:
        '200':
          description: It is stored.
          content:
            application/json:
              schema: {$ref: '#/schemas/PushRegisteredReply'}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  PushUnregister:
    post:
      operationId: unregisterPushToken
      tags: [Devices]
      summary: Stop push to a device
      description: 'Safe to repeat. Without `--mobile-push-enabled` the answer is 404, whoever asks.'
      security: [{mobileToken: ['mobile:push']}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/PushRemoval'}
      responses:
        '200':
          description: It is not stored any more.
          content:
            application/json:
              schema: {$ref: '#/schemas/PushRemovedReply'}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  PushRegistration:
    description: Where a phone takes notifications.
    type: object
    required: [token, platform]
    additionalProperties: true
    properties:
      token: {type: string, pattern: '[!-~]', maxLength: 4096, description: The device token from APNs or FCM.}
      platform: {type: string, enum: [apns, fcm]}
    examples:
      - {token: 5e1f7a0c93b24d68, platform: apns}

  PushRemoval:
    description: A token to forget.
    type: object
    required: [token]
    additionalProperties: true
    properties:
      token: {type: string, pattern: '[!-~]', maxLength: 4096}
    examples:
      - {token: 5e1f7a0c93b24d68}

  PushRegisteredReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/PushRegistered'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  PushRegistered:
    type: object
    required: [registered, registration_id]
    additionalProperties: false
    properties:
      registered: {type: boolean}
      registration_id: {type: string, description: New for each call. The audit log has it too.}

  PushRemovedReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/PushRemoved'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  PushRemoved:
    type: object
    required: [removed]
    additionalProperties: false
    properties:
      removed: {type: boolean, description: False if there was no such token.}
