paths:
  Page:
    get:
      operationId: servePlayground
      tags: [Playground]
      summary: Show a global playground
      description: >-
        A sandboxed page. It loads its assets under a signed URL, and posts its console output to its parent.
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: '#/parameters/ServedName'}
      responses:
        '200': {description: The page., content: {text/html: {schema: {type: string}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Asset:
    get:
      operationId: servePlaygroundAsset
      tags: [Playground]
      summary: Get an asset of a global playground
      description: Its extension decides its media type.
      security: [{loopToken: [loop]}]
      x-extension: true
      parameters:
        - {$ref: '#/parameters/ServedName'}
        - {$ref: '#/parameters/AssetPath'}
      responses:
        '200': {description: The asset., content: {'*/*': {}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  ProjectPage:
    get:
      operationId: serveProjectPlayground
      tags: [Playground]
      summary: Show a project's playground
      description: 'A sandboxed page, like that of a global playground. The path may end in a slash.'
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: channels.yaml#/parameters/ChannelId}
        - {$ref: '#/parameters/ServedName'}
      responses:
        '200': {description: The page., content: {text/html: {schema: {type: string}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  ProjectAsset:
    get:
      operationId: serveProjectPlaygroundAsset
      tags: [Playground]
      summary: Get an asset of a project's playground
      description: Its extension decides its media type.
      security: [{loopToken: [loop]}]
      x-extension: true
      parameters:
        - {$ref: channels.yaml#/parameters/ChannelId}
        - {$ref: '#/parameters/ServedName'}
        - {$ref: '#/parameters/AssetPath'}
      responses:
        '200': {description: The asset., content: {'*/*': {}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Caps:
    post:
      operationId: createContentCap
      tags: [Playground]
      summary: Get a URL for a frame
      description: 'A frame can send no token. Under this URL, one playground''s page and files load without one.'
      security: [{loopToken: [loop]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/ContentCapRequest'}
      responses:
        '200': {description: The URL., content: {application/json: {schema: {$ref: '#/schemas/ContentCap'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

parameters:
  ServedName:
    name: name
    in: path
    required: true
    schema: {type: string, pattern: '^[a-zA-Z0-9][a-zA-Z0-9_-]{0,63}$'}
    example: snake
    description: The playground.

  AssetPath:
    name: path
    in: path
    required: true
    schema: {type: string, format: path, maxLength: 1024}
    example: script.js
    description: 'The rest of the URL, slashes included. `index.html`, or nothing, gives the page.'

schemas:
  ContentCapRequest:
    type: object
    required: [kind, name]
    additionalProperties: true
    properties:
      kind: {type: string, enum: [playground]}
      name: {type: string, pattern: '^[a-zA-Z0-9][a-zA-Z0-9_-]{0,63}$'}
      channel_id: {type: [string, 'null'], description: 'The project. Without it, the playground is a global one.'}
    examples:
      - {kind: playground, name: snake}

  ContentCap:
    type: object
    required: [base_url, expires_in_sec]
    additionalProperties: false
    properties:
      base_url: {type: string, description: A path on this server that ends in a slash. It is the page itself.}
      expires_in_sec: {type: integer}
