# What the operations under /api/agent have in common.
schemas:
  Label: {type: string, maxLength: 200, description: A tag or an id.}

  Created:
    type: object
    required: [status, id]
    additionalProperties: false
    properties:
      status: {type: string, const: created}
      id: {type: string}

  Outcome:
    type: object
    required: [status, id]
    additionalProperties: false
    properties:
      status: {type: string, enum: [updated, approved, rejected]}
      id: {type: string, description: The task's or the workflow's.}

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
