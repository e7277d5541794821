paths:
  Health:
    get:
      operationId: checkHealth
      tags: [About]
      summary: Check that the server is up
      description: The one operation here that needs no token.
      security: []
      responses:
        '200': {description: It is., content: {application/json: {schema: {$ref: '#/schemas/Health'}}}}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Readme:
    get:
      operationId: getReadme
      tags: [About]
      summary: Read the README
      description: 'Pilothouse''s own, as Markdown.'
      security: [{loopToken: [loop]}]
      responses:
        '200': {description: The text., content: {text/plain: {schema: {type: string}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  Health:
    type: object
    required: [status]
    additionalProperties: false
    properties:
      status: {type: string, const: ok}

  Done:
    type: object
    required: [ok]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
