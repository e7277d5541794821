# Shapes and names that a surface may have and that are hard on a generator.
openapi: 3.1.0
info: {title: Sample, version: '1'}
paths:
  /echo/{name}:
    put:
      operationId: putText
      summary: Send text
      description: Its reply is "text" too.
      parameters:
        - {name: name, in: path, required: true, schema: {type: string}}
        - {name: default, in: query, schema: {type: array, items: {type: string}}}
        - {name: order, in: query, schema: {type: string, enum: [newest-first, in]}}
        - {name: X-Note, in: header, schema: {type: string}}
      requestBody: {required: true, content: &text {text/plain: {schema: {type: string}}}}
      responses: {'201': {description: The request., content: *text}}
  /echo:
    put:
      operationId: putBytes
      summary: Send bytes
      description: The body is optional.
      requestBody: {content: &bytes {image/png: {schema: {format: binary}}}}
      responses: {'201': {description: The request., content: *bytes}}
  /tasks:
    get:
      operationId: listTasks
      summary: List tasks
      description: A bare array.
      responses:
        '200':
          description: Tasks.
          content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Task'}}}}
    post:
      operationId: claimTask
      summary: Claim a task
      description: There may be none.
      requestBody: {content: {application/json: {schema: {type: object, properties: {by: {type: string}}}}}}
      responses:
        '200': {description: A task., content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
        '204': {description: None.}
    delete:
      operationId: deleteTasks
      summary: Delete tasks
      description: No reply.
      responses: {'204': {description: Done.}}
  /stream:
    get:
      operationId: streamTasks
      summary: Follow tasks
      x-events:
        name: TaskEvent
        server: {task.changed: {$ref: '#/components/schemas/Task'}, unknown: {$ref: '#/components/schemas/Empty'}}
  /terminals/{terminal_id}:
    get:
      operationId: openTerminal
      summary: Open a terminal
      x-frames:
        name: TerminalFrame
        server: {message: {$ref: '#/components/schemas/Sample'}}
        client: {message: {$ref: '#/components/schemas/Sample'}}
components:
  responses:
    ServerFault: {description: Why., content: *text}
  schemas:
    Empty: {type: object, properties: {}}
    Sample: {type: object, properties: {rows: {type: integer}}}
    Task:
      type: object
      required: [state]
      properties:
        state: {type: string, enum: [open, default, 2fa, IN_PROGRESS]}
        parent: {$ref: '#/components/schemas/Task'}
        owner: {$ref: '#/components/schemas/Sample', x-clearable: true}
        private: {type: boolean}
        self: {type: string}
        description: {type: string}
        nothing: {$ref: '#/components/schemas/Empty'}
        steps: {type: array, items: {type: object, properties: {cost: {type: number}}}}
        by_name: {type: object, additionalProperties: {$ref: '#/components/schemas/Task'}}
