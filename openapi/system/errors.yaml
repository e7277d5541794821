schemas:
  Problem:
    description: An RFC 9457 problem.
    type: object
    required: [type, title, status, detail]
    additionalProperties: false
    properties:
      type: {type: string}
      title: {type: string, description: The HTTP status in words.}
      status: {type: integer}
      detail: {type: string, description: 'The cause, for a person to read.'}
    examples:
      - {type: 'about:blank', title: Forbidden, status: 403, detail: This key lacks the write scope}

responses:
  BadRequest:
    description: The request is malformed, or a field is missing or wrong.
    content: &problem
      application/problem+json:
        schema: {$ref: '#/schemas/Problem'}
  Unauthorized: {description: 'The key is missing, wrong or deleted.', content: *problem}
  Forbidden: {description: The key may not do this., content: *problem}
  NotFound: {description: The path names nothing that this key may see., content: *problem}
  Conflict: {description: The present state does not allow it., content: *problem}
  TooLarge: {description: The body is over 2 MiB., content: *problem}
  WrongMediaType: {description: The body is not `application/json`., content: *problem}
  RateLimited:
    description: The key is over its quota, or the address is locked out.
    headers:
      Retry-After: {description: Seconds to wait., required: true, schema: {type: integer}}
    content: *problem
  ServerFault: {description: 'The server failed (500), or its database is unavailable (503).', content: *problem}
