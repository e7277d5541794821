responses:
  BadRequest:
    description: The request is malformed, or a value is missing or wrong.
    content: &failure
      text/plain:
        schema: {type: string}
  Unauthorized: {description: 'The token is missing, wrong or revoked.', content: *failure}
  Forbidden: {description: 'The token, or the server''s own user, may not do this.', content: *failure}
  NotFound: {description: 'There is no such channel, file or other thing.', content: *failure}
  Conflict: {description: The present state does not allow it., content: *failure}
  TooLarge: {description: The body or the file is over its limit., content: *failure}
  WrongMediaType: {description: The body is not `application/json`., content: *failure}
  RateLimited:
    description: The address is locked out.
    headers:
      Retry-After: {description: Seconds to wait., required: true, schema: {type: integer}}
    content: *failure
  ServerFault:
    description: The server failed (500), or needs something that is not set up (503). The text says what.
    content: *failure
