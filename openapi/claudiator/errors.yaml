schemas:
  FailureCode:
    type: string
    enum: [bad_request, unauthorized, forbidden, not_found, method_not_allowed, payload_too_large,
           unsupported_media_type, rate_limited, internal_error, unavailable]

  Failure:
    type: object
    required: [error, message]
    additionalProperties: false
    properties:
      error: {$ref: '#/schemas/FailureCode'}
      message: {type: string, description: 'The cause, for a person to read.'}
    examples:
      - {error: unauthorized, message: Invalid or missing API key}

responses:
  BadRequest:
    description: The body is not JSON, or a query value is wrong.
    content: &failure
      application/json:
        schema: {$ref: '#/schemas/Failure'}
  Unauthorized: {description: 'The key is missing, wrong or deleted.', content: *failure}
  Forbidden: {description: 'The key lacks the scope, or an admin request came from another machine.', content: *failure}
  NotFound: {description: The path names nothing., content: *failure}
  TooLarge: {description: The body is over 2 MiB., content: *failure}
  WrongMediaType: {description: The body is not `application/json`., content: *failure}
  Invalid: {description: A field or header is missing or wrong., content: *failure}
  RateLimited:
    description: The key is over its quota, or the address is locked out.
    headers:
      Retry-After: {description: Seconds to wait., required: true, x-extension: true, schema: {type: integer}}
    content: *failure
  ServerFault: {description: 'The server failed (500), or its database is unavailable (503).', content: *failure}
