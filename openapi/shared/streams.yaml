schemas:
  ServerSentEvent:
    description: One event of a stream.
    type: object
    additionalProperties: false
    properties:
      id: {type: string}
      event: {type: string}
      data: {type: string, description: JSON on one line.}
