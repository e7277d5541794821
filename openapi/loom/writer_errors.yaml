schemas:
  WriterFailure:
    description: Under `/api/agent`.
    type: object
    required: [error]
    additionalProperties: false
    properties:
      error: {type: string}

responses:
  WriterRefused:
    description: The request was refused. The status and the text say why.
    content: &failure
      application/json:
        schema: {$ref: '#/schemas/WriterFailure'}
  WriterFault: {description: 'The server failed (500), or its database is unavailable (503).', content: *failure}
