paths:
  Health:
    get:
      operationId: checkHealth
      tags: [Health]
      summary: Check that the server is up
      description: Succeeds when the server answers and can read its database. Needs no key.
      security: []
      responses:
        '200':
          description: All is well.
          content:
            application/json:
              schema: {$ref: '#/schemas/Health'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

schemas:
  Health:
    type: object
    required: [status, version]
    additionalProperties: false
    properties:
      status: {type: string, const: ok}
      version: {type: string}
    examples:
      - {status: ok, version: 0.1.0}
