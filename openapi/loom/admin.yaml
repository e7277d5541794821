paths:
  AdminRevoke:
    post:
      operationId: revokeMobileToken
      tags: [Devices]
      summary: Revoke a Loom token
      description: >-
        From now on it gets `token_revoked`, also after a restart. Its streams close and its push tokens go. An access or refresh
        token takes its whole device with it. A key of another kind gives 400.
      security: [{adminToken: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/MobileRevocation'}
      responses:
        '200':
          description: It is barred.
          content:
            application/json:
              schema: {$ref: '#/schemas/MobileRevokedReply'}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  MobileRevocation:
    description: The token to bar.
    type: object
    required: [token]
    additionalProperties: true
    properties:
      token: {type: string, pattern: '[!-~]', maxLength: 4096}
    examples:
      - {token: the-token-of-a-lost-phone}

  MobileRevokedReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/MobileRevoked'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  MobileRevoked:
    type: object
    required: [revoked, credential_id]
    additionalProperties: false
    properties:
      revoked: {type: boolean}
      credential_id:
        type: string
        description: 'Whose it was. Empty if it did not work anyway, as with a mistyped or lapsed one.'
