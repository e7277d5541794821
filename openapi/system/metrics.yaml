paths:
  Metrics:
    get:
      operationId: getMetrics
      tags: [Health]
      summary: Read the server's metrics
      description: In Prometheus's text format. Requests are this server's own; the fleet's figures are the database's.
      security: [{readKey: [read]}]
      responses:
        '200':
          description: The metrics.
          content:
            text/plain:
              schema: {type: string}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}
