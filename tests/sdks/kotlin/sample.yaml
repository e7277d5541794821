# A made-up surface with every shape that the generator must handle, whether or not a real one has it yet.
info: {version: '1'}
paths:
  /files/{name}.txt:
    put:
      operationId: writeFile
      summary: Write under /files/*
      description: Text in, nothing out. Costs $0 */ each.
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: X-Author, in: header, schema: {type: string}}
        - {name: in, in: query, schema: {type: array, items: {type: string, enum: [a, b]}}}
      requestBody: {required: true, content: {text/plain: {schema: {type: string}}}}
      responses: {'204': {description: Written.}}
  /echo/text:
    post:
      operationId: echoText
      summary: Echo
      description: Text.
      requestBody: &bytes {required: true, content: {image/png: {schema: {format: binary}}}}
      responses: {'200': {description: It., content: {text/markdown: {schema: {type: string}}}}}
  /echo/bytes:
    post:
      operationId: echoBytes
      summary: Echo
      description: Bytes.
      requestBody: *bytes
      responses: {'201': {description: It., content: {image/png: {schema: {format: binary}}}}}
  /echo/files:
    post:
      operationId: echoFiles
      summary: Echo
      description: An array.
      requestBody:
        required: true
        content: &files {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/File'}}}}
      responses: {'200': {description: Them., content: *files}}
  /refuse/{id}:
    delete:
      operationId: refuse
      summary: Refuse
      description: In plain text.
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses: {'202': {description: Never.}}
  /rooms/{room}/stream:
    get:
      operationId: streamRoom
      summary: Follow a room
      x-events:
        name: RoomEvent
        server: {file.saved: {$ref: '#/components/schemas/File'}, unknown: {$ref: '#/components/schemas/Sample'}}
  /terminal:
    get:
      operationId: openTerminal
      summary: Open a terminal
      x-frames:
        name: TerminalFrame
        server: {message: {$ref: '#/components/schemas/File'}}
        client: {message: {$ref: '#/components/schemas/File'}}
  /news:
    get:
      operationId: openNews
      summary: Listen only
      x-frames: {name: NewsFrame, server: {message: {$ref: '#/components/schemas/Sample'}}}
components:
  responses:
    ServerFault: {content: {text/plain: {schema: {type: string}}}}
  schemas:
    Sample: {type: object, properties: {}}
    File:
      type: object
      required: [size]
      properties:
        size: {type: integer}
        object: {type: string, enum: [blob, 2d, tree.node]}
        $schema: {type: string}
        extra: {type: object}
        empty: {$ref: '#/components/schemas/Sample'}
        children: {type: array, items: {$ref: '#/components/schemas/File'}}
        file_owner: {type: object, properties: {user_id: {type: integer}, role: {type: string, enum: [admin]}}}
        marks: {type: array, items: {type: object, properties: {at_line: {type: number}}}}
