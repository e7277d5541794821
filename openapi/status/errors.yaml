schemas:
  Failure:
    type: object
    required: [error]
    additionalProperties: false
    properties:
      error: {type: string}
      path: {type: string, description: With `not_found`.}
    examples:
      - {error: unauthorized}

responses:
  BadRequest:
    description: '`bad_request`: the request is not valid HTTP.'
    content: &failure
      application/json:
        schema: {$ref: '#/schemas/Failure'}
  Unauthorized: {description: '`unauthorized`.', content: *failure}
  Forbidden: {description: '`forbidden`: the token is for another surface.', content: *failure}
  RateLimited:
    description: '`rate_limited`, or `too_many_streams` from this address.'
    headers:
      Retry-After: {description: Seconds to wait., required: true, schema: {type: integer}}
    content: *failure
  ServerFault: {description: '`internal_error` (500) or `unavailable` (503).', content: *failure}
