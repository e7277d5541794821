paths:
  Agents:
    get:
      operationId: listAgents
      tags: [Agents]
      summary: List a channel's agents
      description: Oldest first.
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: channels.yaml#/parameters/ChannelQuery}
      responses:
        '200':
          description: The agents.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/schemas/AgentInfo'}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}
    post:
      operationId: registerAgent
      tags: [Agents]
      summary: Register an agent
      description: 'Registering again starts it afresh, and keeps its unread messages.'
      security: [{loopToken: [loop]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/AgentRegistration'}
      responses:
        '201': {description: Registered.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Agent:
    patch:
      operationId: updateAgent
      tags: [Agents]
      summary: Say what an agent is doing
      description: Only values that are not empty are applied.
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: '#/parameters/AgentId'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/AgentChange'}
      responses:
        '200': {description: The agent., content: {application/json: {schema: {$ref: '#/schemas/AgentInfo'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}
    delete:
      operationId: unregisterAgent
      tags: [Agents]
      summary: Unregister an agent
      description: Its socket closes and its mailbox goes. Doing it twice does no harm.
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: '#/parameters/AgentId'}
        - {$ref: channels.yaml#/parameters/ChannelQuery}
      responses:
        '204': {description: It is not registered any more.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Message:
    post:
      operationId: messageAgent
      tags: [Agents]
      summary: Send an agent a message
      description: 'It waits in a mailbox of 64 until a socket takes it, and is dropped if that is full.'
      security: [{loopToken: [loop]}]
      parameters:
        - {$ref: '#/parameters/AgentId'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/AgentMessageRequest'}
      responses:
        '204': {description: Accepted.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Socket:
    get:
      operationId: openAgentSocket
      tags: [Agents]
      summary: Receive an agent's messages
      description: >-
        A WebSocket of JSON text frames. Each message goes to one socket, once. It closes when the agent is
        unregistered.
      security: [{loopToken: [loop]}]
      x-frames: {name: AgentMail, subprotocol: loop, client: {}, server: {message: {$ref: '#/schemas/AgentMessage'}}}
      parameters:
        - name: agent_id
          in: query
          required: true
          schema: {type: string, minLength: 1}
          example: docker-agent-0
          description: The id that it registered with.
        - {$ref: channels.yaml#/parameters/ChannelQuery}
      responses:
        '101': {description: The socket is open.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

parameters:
  AgentId:
    name: agent_id
    in: path
    required: true
    schema: {type: string}
    example: docker-agent-0
    description: The id that it registered with.

schemas:
  AgentInfo:
    type: object
    required: [agent_id, channel_id, session_id, name, status, work_summary, created_at, updated_at]
    additionalProperties: false
    properties:
      agent_id: {type: string}
      channel_id: {type: string}
      session_id: {type: string}
      name: {type: string}
      status: {type: string}
      work_summary: {type: string}
      created_at: {type: string, format: date-time}
      updated_at: {type: string, format: date-time}

  AgentRegistration:
    type: object
    required: [channel_id, agent_id]
    additionalProperties: true
    properties:
      channel_id: {type: string, minLength: 1}
      agent_id: {type: string, minLength: 1, maxLength: 200, pattern: '^[^/]+$'}
      name: {type: [string, 'null'], maxLength: 200}
      status: {type: [string, 'null'], maxLength: 200, description: '`idle` if it is left out.'}
      session_id: {type: [string, 'null'], maxLength: 200}
    examples:
      - {channel_id: 5f2c9a7e1b3d4c60, agent_id: docker-agent-0, name: Worker, status: idle}

  AgentChange:
    type: object
    required: [channel_id]
    additionalProperties: true
    properties:
      channel_id: {type: string, minLength: 1}
      name: {type: [string, 'null'], maxLength: 200}
      status: {type: [string, 'null'], maxLength: 200}
      work_summary: {type: [string, 'null'], maxLength: 10000}
    examples:
      - {channel_id: 5f2c9a7e1b3d4c60, status: running, work_summary: Indexing files}

  AgentMessageRequest:
    type: object
    required: [channel_id, content]
    additionalProperties: true
    properties:
      channel_id: {type: string, minLength: 1}
      from_agent_id: {type: [string, 'null'], maxLength: 200}
      content:
        type: string
        minLength: 1
        maxLength: 100000
    examples:
      - {channel_id: 5f2c9a7e1b3d4c60, from_agent_id: docker-agent-1, content: The API is ready for tests}

  AgentMessage:
    type: object
    required: [from_agent_id, content, timestamp]
    additionalProperties: false
    properties:
      from_agent_id: {type: string}
      content:
        type: string
      timestamp: {type: string, format: date-time}

  AgentInstanceFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: '#/schemas/AgentInfo'}
