paths:
  Metadata:
    get:
      operationId: describeAuthorizationServer
      tags: [Sign-in]
      summary: Discover how to sign in
      description: RFC 8414 metadata. Its URLs begin as this request's did.
      security: []
      responses:
        '200':
          description: 'The endpoints, and what they support.'
          content:
            application/json:
              schema: {$ref: '#/schemas/AuthorizationServer'}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  DeviceAuthorization:
    post:
      operationId: authorizeDevice
      tags: [Sign-in]
      summary: Start the device-code flow
      description: RFC 8628. Only for a client that was registered with `device_flow`.
      security: []
      x-sdk: false
      x-bucket: sign-ins
      x-max-body-bytes: 16384
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/schemas/DeviceAuthorizationForm'}
      responses:
        '200':
          description: 'The code to show, and the one to poll with.'
          content:
            application/json:
              schema: {$ref: '#/schemas/DeviceAuthorization'}
        '400': {$ref: '#/responses/OAuthRefusal'}
        '413': {$ref: '#/responses/OAuthRefusal'}
        '415': {$ref: '#/responses/OAuthRefusal'}
        '429': {$ref: '#/responses/OAuthRefusal'}
        5XX: {$ref: '#/responses/OAuthRefusal'}

  Token:
    post:
      operationId: issueTokens
      tags: [Sign-in]
      summary: Exchange a code or a refresh token for tokens
      description: Each works once. One that comes again signs its device out.
      security: []
      x-sdk: false
      x-bucket: tokens
      x-max-body-bytes: 16384
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/schemas/TokenForm'}
      responses:
        '200':
          description: A new pair of tokens.
          content:
            application/json:
              schema: {$ref: '#/schemas/IssuedTokens'}
        '400': {$ref: '#/responses/OAuthRefusal'}
        '413': {$ref: '#/responses/OAuthRefusal'}
        '415': {$ref: '#/responses/OAuthRefusal'}
        '429': {$ref: '#/responses/OAuthRefusal'}
        5XX: {$ref: '#/responses/OAuthRefusal'}

  Revoke:
    post:
      operationId: revokeToken
      tags: [Sign-in]
      summary: Sign out
      description: RFC 7009. Either of a device's tokens ends both.
      security: []
      x-sdk: false
      x-bucket: tokens
      x-max-body-bytes: 16384
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/schemas/RevocationForm'}
      responses:
        '200': {description: 'The token is no longer good, if it ever was.'}
        '400': {$ref: '#/responses/OAuthRefusal'}
        '413': {$ref: '#/responses/OAuthRefusal'}
        '415': {$ref: '#/responses/OAuthRefusal'}
        '429': {$ref: '#/responses/OAuthRefusal'}
        5XX: {$ref: '#/responses/OAuthRefusal'}

schemas:
  AuthorizationServer:
    type: object
    required: [issuer, authorization_endpoint, token_endpoint, device_authorization_endpoint, revocation_endpoint, scopes_supported, response_types_supported, response_modes_supported, grant_types_supported, code_challenge_methods_supported, token_endpoint_auth_methods_supported, revocation_endpoint_auth_methods_supported, authorization_response_iss_parameter_supported]
    additionalProperties: false
    properties:
      issuer: {type: string}
      authorization_endpoint: {type: string}
      token_endpoint: {type: string}
      device_authorization_endpoint: {type: string}
      revocation_endpoint: {type: string}
      scopes_supported: {type: array, items: {type: string}}
      response_types_supported: {type: array, items: {type: string}}
      response_modes_supported: {type: array, items: {type: string}}
      grant_types_supported: {type: array, items: {type: string}}
      code_challenge_methods_supported: {type: array, items: {type: string}}
      token_endpoint_auth_methods_supported: {type: array, items: {type: string}}
      revocation_endpoint_auth_methods_supported: {type: array, items: {type: string}}
      authorization_response_iss_parameter_supported: {type: boolean}

  DeviceAuthorizationForm:
    type: object
    required: [client_id]
    additionalProperties: true
    properties:
      client_id: {type: string}
      scope: {type: [string, 'null'], description: Separated by spaces. Unset means all four.}
      device_name: {type: [string, 'null'], maxLength: 100, description: What the owner will see the device listed as.}
    examples:
      - {client_id: wall-display, scope: 'mobile:read', device_name: Kitchen}

  DeviceAuthorization:
    type: object
    required: [device_code, user_code, verification_uri, verification_uri_complete, expires_in, interval]
    additionalProperties: false
    properties:
      device_code: {type: string}
      user_code: {type: string}
      verification_uri: {type: string}
      verification_uri_complete: {type: string}
      expires_in: {type: integer}
      interval: {type: integer, description: Seconds between polls.}

  TokenForm:
    type: object
    required: [grant_type, client_id]
    additionalProperties: true
    properties:
      grant_type:
        type: string
        pattern: '^[A-Za-z0-9:._-]{1,100}$'
        description: One of the metadata's `grant_types_supported`.
      client_id: {type: string}
      code: {type: [string, 'null']}
      redirect_uri: {type: [string, 'null'], description: 'With `code`: the one that was asked with.'}
      code_verifier: {type: [string, 'null'], description: With `code`.}
      device_code: {type: [string, 'null']}
      refresh_token: {type: [string, 'null']}
      scope: {type: [string, 'null'], description: 'With `refresh_token`: fewer scopes, for this access token alone.'}
    examples:
      - {grant_type: refresh_token, client_id: loopback, refresh_token: phr_mob_5Tg8Yh2Uj6Ik9Ol3.1.9f86d081}

  IssuedTokens:
    type: object
    required: [access_token, token_type, expires_in, refresh_token, scope]
    additionalProperties: false
    properties:
      access_token:
        type: string
        description: 'A JWT with `sub`, `scope`, `device_id`, `client_id`, `iat`, `exp` and `jti`.'
      token_type: {type: string, const: Bearer}
      expires_in: {type: integer}
      refresh_token: {type: string}
      scope: {type: string}

  RevocationForm:
    type: object
    required: [token]
    additionalProperties: true
    properties:
      token: {type: string}
    examples:
      - {token: phr_mob_5Tg8Yh2Uj6Ik9Ol3.1.9f86d081}

  OAuthError:
    description: An RFC 6749 error.
    type: object
    required: [error]
    additionalProperties: false
    properties:
      error: {type: string}
      error_description: {type: string}
    examples:
      - {error: invalid_grant, error_description: The code has expired}

responses:
  OAuthRefusal:
    description: An error in OAuth's own form.
    content:
      application/json:
        schema: {$ref: '#/schemas/OAuthError'}
