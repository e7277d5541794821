paths:
  Messages:
    post:
      operationId: sendMessage
      tags: [Messages]
      summary: Send a prompt
      description: >-
        It joins the channel's queue, which holds 200. If the agent is waiting for an answer or for its plan to be
        judged, this prompt ends that run and goes next.
      security: [{loopToken: [loop]}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/MessageRequest'}
      responses:
        '204': {description: Queued.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Search:
    get:
      operationId: searchMessages
      tags: [Messages]
      summary: Search every channel
      description: 'For the text as it is, in any letter case. Newest first.'
      security: [{loopToken: [loop]}]
      parameters:
        - name: q
          in: query
          required: true
          schema: {type: string, minLength: 1, maxLength: 1000}
          example: project
          description: The text.
        - name: limit
          in: query
          schema: {type: integer, minimum: 1, default: 20}
          example: 20
          description: The most to return.
          x-capped-at: 50
      responses:
        '200':
          description: The matches.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/schemas/Message'}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Message:
    delete:
      operationId: deleteMessage
      tags: [Messages]
      summary: Take back a waiting prompt
      description: One that the agent has already begun on is not found.
      security: [{loopToken: [loop]}]
      parameters:
        - name: message_id
          in: path
          required: true
          schema: {type: string}
          example: msg_8Kd2Wq5ZrX1yHs6e
          description: Its `msg_id`.
        - {$ref: channels.yaml#/parameters/ChannelQuery}
      responses:
        '204': {description: Deleted.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  History:
    get:
      operationId: listMessages
      tags: [Messages]
      summary: Read a channel's messages
      description: 'The latest, or those before `cursor`, or those around one. Each page is oldest first.'
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: channels.yaml#/parameters/ChannelId}
        - name: cursor
          in: query
          schema: {type: integer, format: int64, minimum: 0, maximum: 9007199254740991, default: 0}
          example: 0
          description: The last page's `next_cursor`.
        - name: around
          in: query
          schema: {type: integer, format: int64, minimum: 0, maximum: 9007199254740991}
          example: 42
          description: A message's `id`.
        - {$ref: '#/parameters/PageLimit'}
      responses:
        '200': {description: A page., content: {application/json: {schema: {$ref: '#/schemas/MessagePage'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Queued:
    get:
      operationId: listQueuedMessages
      tags: [Messages]
      summary: Read a channel's queue
      description: 'By priority and then age, with the prompt that is in hand.'
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: channels.yaml#/parameters/ChannelId}
      responses:
        '200': {description: The queue., content: {application/json: {schema: {$ref: '#/schemas/MessageList'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Timeline:
    get:
      operationId: getTimeline
      tags: [Messages]
      summary: Read a channel's timeline
      description: 'Messages, thinking, tool calls and their results, newest first. A result follows its call directly.'
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: channels.yaml#/parameters/ChannelId}
        - name: cursor_position
          in: query
          schema: {type: integer, format: int64, minimum: 0, maximum: 9007199254740991, default: 0}
          example: 0
          description: From the last page's `next_cursor`.
        - name: cursor_id
          in: query
          schema: {type: integer, format: int64, minimum: 0, maximum: 9007199254740991, default: 0}
          example: 0
          description: From the last page's `next_cursor`.
        - {$ref: '#/parameters/PageLimit'}
      responses:
        '200': {description: A page., content: {application/json: {schema: {$ref: '#/schemas/Timeline'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

parameters:
  PageLimit:
    name: limit
    in: query
    schema: {type: integer, minimum: 1, default: 50}
    example: 50
    description: The most to return.
    x-capped-at: 200

schemas:
  MessageRequest:
    type: object
    required: [channel_id, content]
    additionalProperties: true
    properties:
      channel_id: {type: string, minLength: 1}
      content:
        type: string
        minLength: 1
      mode: {type: [string, 'null'], description: '`plan` has the agent propose a plan before it changes anything.'}
      interrupt:
        type: [boolean, 'null']
        description: Stop the run in hand and go first. The rest of the queue is kept.
      author_id: {type: [string, 'null']}
    examples:
      - {channel_id: 5f2c9a7e1b3d4c60, content: Fix the checkout test}

  Message:
    type: object
    required: [id, channel_id, msg_id, author_id, author_name, content, is_bot, is_processed, created_at]
    additionalProperties: false
    properties:
      id: {type: integer, format: int64}
      channel_id: {type: string}
      msg_id: {type: string}
      author_id: {type: string}
      author_name: {type: string}
      content:
        type: string
      is_bot: {type: boolean}
      is_processed: {type: boolean}
      priority: {type: integer}
      trigger_msg_id: {type: string, description: The prompt that this answers.}
      created_at: {type: string, format: date-time}

  MessagePage:
    type: object
    required: [messages, next_cursor]
    additionalProperties: false
    properties:
      messages: {type: array, items: {$ref: '#/schemas/Message'}}
      next_cursor: {type: [integer, 'null'], format: int64, description: Null when there is nothing older.}

  MessageList:
    type: object
    required: [messages]
    additionalProperties: false
    properties:
      messages: {type: array, items: {$ref: '#/schemas/Message'}}

  TimelineKind: {type: string, enum: [message, thinking, tool_use, tool_result]}

  TimelineItem:
    type: object
    required: [kind, position, id]
    additionalProperties: false
    properties:
      kind: {$ref: '#/schemas/TimelineKind'}
      position: {type: integer, format: int64}
      id: {type: integer, format: int64}
      data: {$ref: '#/schemas/Message'}
      text: {type: string, description: At most 8 KiB.}
      truncated: {type: boolean}
      tool_use_id: {type: string}
      tool_name: {type: string}
      tool_input: {type: string, description: 'The gist of the input, such as a command or a path.'}
      is_error: {type: boolean}
      trigger_msg_id: {type: string}

  TimelineCursor:
    type: object
    required: [position, id]
    additionalProperties: false
    properties:
      position: {type: integer, format: int64}
      id: {type: integer, format: int64}

  Timeline:
    type: object
    required: [items, next_cursor]
    additionalProperties: false
    properties:
      items: {type: array, items: {$ref: '#/schemas/TimelineItem'}}
      next_cursor: {anyOf: [{$ref: '#/schemas/TimelineCursor'}, {type: 'null'}]}
