paths:
  Redeem:
    post:
      operationId: redeemInvitation
      tags: [Pairing]
      summary: Trade an invitation for a token
      description: 'A code works once. Letter case, spaces and hyphens in it do not matter.'
      security: []
      x-max-body-bytes: 16384
      x-bucket: invitations
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/Redemption'}
      responses:
        '200':
          description: The new device's token.
          content:
            application/json:
              schema: {$ref: '#/schemas/PairedDevice'}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  Redemption:
    type: object
    required: [code, name]
    additionalProperties: true
    properties:
      code: {type: string}
      name: {type: string, minLength: 1, maxLength: 200, description: What to call the device.}
    examples:
      - {code: 9FP9-SVT2-XK4M, name: Phone}

  PairedDevice:
    type: object
    required: [device_id, token]
    additionalProperties: false
    properties:
      device_id: {type: string}
      token: {type: string}
