paths:
  Authorize:
    get:
      operationId: authorize
      tags: [Sign-in]
      summary: 'Start signing in, in a browser'
      description: >-
        The authorization code flow with PKCE. A fault is sent to the app only if the client and its redirect URI are
        known.
      security: []
      x-sdk: false
      x-bucket: sign-ins
      parameters:
        - name: response_type
          in: query
          required: true
          schema: {type: string, pattern: '^[a-z_ ]{1,40}$'}
          example: code
          description: Only `code` is supported.
        - name: client_id
          in: query
          required: true
          schema: {type: string}
          example: loopback
          description: 'A registered client, or the built-in `loopback`.'
        - name: redirect_uri
          in: query
          required: true
          schema: {type: string, maxLength: 500}
          example: 'http://127.0.0.1:49152/callback'
          description: A registered one. A loopback URI may have any port.
        - name: code_challenge
          in: query
          schema: {type: string}
          example: E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM
          description: Without it the app is sent `invalid_request`.
        - {name: code_challenge_method, in: query, schema: {type: string}, example: S256, description: Must be `S256`.}
        - name: scope
          in: query
          schema: {type: string}
          example: 'mobile:read'
          description: Separated by spaces. Unset means all four.
        - name: state
          in: query
          schema: {type: string, maxLength: 1000}
          example: af0ifjsldkj
          description: Comes back with the answer.
        - name: device_name
          in: query
          schema: {type: string, maxLength: 100}
          example: Phone
          description: What the owner will see the device listed as.
      responses:
        '200': {description: The consent page., content: {text/html: {schema: {type: string}}}}
        '303': {description: 'Back to the app, with `error`, `state` and `iss`.'}
        '400': {$ref: '#/responses/RefusalPage'}
        '429': {$ref: '#/responses/RefusalPage'}
        5XX: {$ref: '#/responses/RefusalPage'}

  Device:
    get:
      operationId: verifyDevice
      tags: [Sign-in]
      summary: 'Enter a device''s code, in a browser'
      description: Ten wrong codes or keys lock the address out for 15 minutes.
      security: []
      x-sdk: false
      parameters:
        - name: user_code
          in: query
          schema: {type: string}
          example: WDJB-MJHT
          description: 'In any letter case, with or without its hyphen.'
      responses:
        '200':
          description: 'The consent page, or without a code the form that asks for one.'
          content:
            text/html: {schema: {type: string}}
        '400': {$ref: '#/responses/RefusalPage'}
        '404': {$ref: '#/responses/RefusalPage'}
        '429': {$ref: '#/responses/RefusalPage'}
        5XX: {$ref: '#/responses/RefusalPage'}

  Consent:
    post:
      operationId: submitConsent
      tags: [Sign-in]
      summary: Answer the consent page
      description: Approving takes the owner key. Ten wrong codes or keys lock the address out for 15 minutes.
      security: []
      x-sdk: false
      x-max-body-bytes: 16384
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/schemas/ConsentForm'}
      responses:
        '200':
          description: 'The outcome of a device''s request, or the consent page again while it waits.'
          content:
            text/html: {schema: {type: string}}
        '303': {description: 'Back to the app, with `code` or `error`, and `state` and `iss`.'}
        '400': {$ref: '#/responses/RefusalPage'}
        '403': {$ref: '#/responses/RefusalPage'}
        '404': {$ref: '#/responses/RefusalPage'}
        '409': {$ref: '#/responses/RefusalPage'}
        '413': {$ref: '#/responses/RefusalPage'}
        '415': {$ref: '#/responses/RefusalPage'}
        '429': {$ref: '#/responses/RefusalPage'}
        5XX: {$ref: '#/responses/RefusalPage'}

schemas:
  ConsentForm:
    type: object
    required: [user_code, decision]
    additionalProperties: true
    properties:
      user_code: {type: string}
      decision:
        type: string
        enum: [approve, deny, continue]
        description: '`continue` collects a decision that was made with `pilothouse keys`.'
      ticket:
        type: [string, 'null']
        description: 'The page''s hidden field, which ties the answer to the browser that asked.'
      owner_key: {type: [string, 'null']}
    examples:
      - {user_code: WDJB-MJHT, decision: continue}

responses:
  RefusalPage:
    description: A page that says what is wrong.
    content:
      text/html:
        schema: {type: string}
