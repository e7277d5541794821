paths:
  Containers:
    get:
      operationId: listContainers
      tags: [Containers]
      summary: List containers
      description: 'Running ones first, and newest first within each group. Empty unless `container_image` is set.'
      security: [{loopToken: [loop]}]
      responses:
        '200':
          description: The containers that have not been removed.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/schemas/AgentContainer'}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  AgentContainer:
    description: Where one run or one agent terminal happens.
    type: object
    required: [container_id, channel_id, type, status, container_name, created_at, updated_at]
    additionalProperties: false
    properties:
      container_id: {type: string, description: The engine's id.}
      channel_id: {type: string}
      type:
        type: string
        enum: [agent, shell, chrome]
        description: 'A run''s is `agent`, and a terminal''s is `shell`.'
      status: {type: string, enum: [running, stopped, pending-removal]}
      container_name: {type: string}
      created_at: {type: string, format: date-time}
      updated_at: {type: string, format: date-time}
      remove_at: {type: string, format: date-time, description: Set once its program has ended.}

  ContainerFrame:
    description: 'A container was made, ended or was removed.'
    type: object
    required: [type, channel_id, data, timestamp]
    additionalProperties: false
    properties:
      type: {type: string, enum: [container.registered, container.status_changed, container.removed]}
      channel_id: {type: string}
      data: {$ref: '#/schemas/AgentContainer'}
      timestamp: {type: integer, format: int64}
