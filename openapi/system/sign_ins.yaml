paths:
  Clients:
    get:
      operationId: listClients
      tags: [Sign-in]
      summary: List the apps that may ask to sign in
      description: The built-in `loopback` client comes first.
      security: [{ownerKey: []}]
      responses:
        '200': {description: The clients., content: {application/json: {schema: {$ref: '#/schemas/OAuthClientList'}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}
    post:
      operationId: registerClient
      tags: [Sign-in]
      summary: Register an app
      description: 'It is a public client, and has no secret.'
      security: [{ownerKey: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/ClientRegistration'}
      responses:
        '201': {description: The client., content: {application/json: {schema: {$ref: '#/schemas/OAuthClient'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Client:
    delete:
      operationId: removeClient
      tags: [Sign-in]
      summary: Remove an app
      description: Its devices are signed out. The built-in client cannot be removed.
      security: [{ownerKey: []}]
      parameters:
        - name: client_id
          in: path
          required: true
          schema: {type: string}
          example: wall-display
          description: The client's id.
      responses:
        '200':
          description: The client that was removed.
          content:
            application/json:
              schema: {$ref: '#/schemas/OAuthClient'}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Requests:
    get:
      operationId: listSignInRequests
      tags: [Sign-in]
      summary: List the requests to sign in that wait for a decision
      description: 'The latest 100, newest first.'
      security: [{ownerKey: []}]
      responses:
        '200':
          description: The requests.
          content:
            application/json:
              schema: {$ref: '#/schemas/SignInRequestList'}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Request:
    post:
      operationId: decideSignInRequest
      tags: [Sign-in]
      summary: Approve or deny a request to sign in
      description: So that the owner key need not be typed on the device.
      security: [{ownerKey: []}]
      parameters:
        - name: user_code
          in: path
          required: true
          schema: {type: string}
          example: WDJB-MJHT
          description: The code that the consent page or the device shows.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/SignInDecision'}
      responses:
        '200': {description: The request., content: {application/json: {schema: {$ref: '#/schemas/SignInRequest'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  RedirectUri:
    type: string
    maxLength: 500
    pattern: >-
      ^(https://[a-z0-9-]{1,63}(\.[a-z0-9-]{1,63})*|http://(127\.0\.0\.1|\[::1\])(:[1-5]?[0-9]{1,4})?|[a-z][a-z0-9-]*(\.[a-z0-9-]+)+:(//[a-z0-9-]{1,63})?)(/[A-Za-z0-9._~-]+)*/?$
    description: >-
      HTTPS, HTTP to 127.0.0.1 or [::1], or an app's own reverse-domain scheme (RFC 8252). No query and no fragment.

  ClientRegistration:
    type: object
    required: [client_name]
    additionalProperties: true
    properties:
      client_name: {type: string, minLength: 1, maxLength: 100, description: Shown on the consent page.}
      client_id:
        type: [string, 'null']
        pattern: '^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$'
        description: For an app that was built with one. Unset means a new one.
      redirect_uris: {type: [array, 'null'], items: {$ref: '#/schemas/RedirectUri'}, maxItems: 10}
      device_flow: {type: [boolean, 'null'], description: Allows the device-code flow.}
    examples:
      - {client_name: Companion, redirect_uris: ['com.example.companion:/callback']}

  OAuthClient:
    type: object
    required: [client_id, client_name, redirect_uris, device_flow]
    additionalProperties: false
    properties:
      client_id: {type: string}
      client_name: {type: string}
      redirect_uris: {type: array, items: {type: string}}
      device_flow: {type: boolean}

  OAuthClientList:
    type: object
    required: [clients]
    additionalProperties: false
    properties:
      clients: {type: array, items: {$ref: '#/schemas/OAuthClient'}}

  SignInDecision:
    type: object
    required: [approve]
    additionalProperties: true
    properties:
      approve: {type: boolean}
    examples:
      - {approve: true}

  SignInRequest:
    type: object
    required: [user_code, client_name, device_name, scopes, address, status, expires_at]
    additionalProperties: false
    properties:
      user_code: {type: string}
      client_name: {type: string}
      device_name: {type: string, description: As the device gave it.}
      scopes: {type: array, items: {type: string}}
      address: {type: string, description: Where the request came from.}
      status: {type: string, enum: [pending, approved, denied]}
      expires_at: {type: string, format: date-time}

  SignInRequestList:
    type: object
    required: [requests]
    additionalProperties: false
    properties:
      requests: {type: array, items: {$ref: '#/schemas/SignInRequest'}}
