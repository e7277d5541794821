paths:
  Ping:
    get:
      operationId: ping
      tags: [Fleet]
      summary: Test a token
      description: Succeeds when it may read.
      security: [{mobileToken: ['mobile:read']}]
      responses:
        '200': {description: It may., content: {application/json: {schema: {$ref: '#/schemas/PongReply'}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  PongReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/Pong'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  Pong:
    type: object
    required: [pong]
    additionalProperties: false
    properties:
      pong: {type: boolean}
