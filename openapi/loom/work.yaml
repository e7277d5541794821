paths:
  Tasks:
    get:
      operationId: listTasks
      tags: [Work]
      summary: List tasks
      description: >-
        Agents' turns, the items of their to-do lists and the tasks that they filed, the last changed first.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - name: status
          in: query
          schema: {type: string}
          example: in_progress
          description: Only those with this status. An unknown one matches nothing.
        - name: agent_id
          in: query
          schema: {type: string}
          example: claude@laptop
          description: 'Only this agent''s, in any letter case.'
        - {name: session_id, in: query, schema: {type: string}, example: s1, description: Only this session's.}
        - name: search
          in: query
          schema: {type: string}
          example: cart
          description: 'Text in the id, session, agent, namespace, title or context, in any letter case.'
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The tasks., content: {application/json: {schema: {$ref: '#/schemas/TaskListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Workflows:
    get:
      operationId: listWorkflows
      tags: [Work]
      summary: List workflow runs
      description: Newest first.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - name: status
          in: query
          schema: {type: string}
          example: waiting_approval
          description: Only those with this status. An unknown one matches nothing.
        - name: agent_id
          in: query
          schema: {type: string}
          example: workflow@laptop
          description: Only those of this machine's engine.
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The runs., content: {application/json: {schema: {$ref: '#/schemas/WorkflowListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Workflow:
    get:
      operationId: getWorkflow
      tags: [Work]
      summary: Get a workflow run
      description: 'With its steps, and its events from the oldest.'
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - {$ref: '#/parameters/WorkflowId'}
      responses:
        '200': {description: The run., content: {application/json: {schema: {$ref: '#/schemas/WorkflowAccountReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

parameters:
  WorkflowId:
    name: workflow_id
    in: path
    required: true
    schema: {type: string}
    example: wfr-5f2c9a7e1b3d4c60
    description: 'A run''s id, which is the same in Loop.'

schemas:
  Level: {type: string, enum: [low, medium, high, critical], description: A priority or an importance.}

  WorkflowStatus:
    type: string
    enum: [running, waiting_approval, completed, failed, cancelled, unknown]
    description: A step that is pending or was skipped is `unknown`.

  Task:
    type: object
    required: [id, session_id, agent_id, namespace, title, context, priority, status, tags, blocked_by, created_at, updated_at]
    additionalProperties: false
    properties:
      id: {type: string}
      session_id: {type: string}
      agent_id: {type: string}
      namespace: {type: string}
      title: {type: string}
      context: {type: string}
      priority: {$ref: '#/schemas/Level'}
      status:
        type: string
        enum: [pending, in_progress, blocked, completed, unknown]
        description: 'A turn that failed or was cancelled is `unknown`, and a tag says which.'
      tags: {type: array, items: {type: string}}
      blocked_by: {type: array, items: {type: string}}
      created_at: {type: string, format: date-time}
      updated_at: {type: string, format: date-time}

  TaskCounts:
    description: 'After the filters, and before the limit.'
    type: object
    required: [pending, in_progress, blocked, completed]
    additionalProperties: false
    properties:
      pending: {type: integer}
      in_progress: {type: integer}
      blocked: {type: integer}
      completed: {type: integer}

  TaskList:
    type: object
    required: [tasks, counts]
    additionalProperties: false
    properties:
      tasks: {type: array, items: {$ref: '#/schemas/Task'}}
      counts: {$ref: '#/schemas/TaskCounts'}

  WorkflowSummary:
    type: object
    required: [id, name, status, progress, started_at]
    additionalProperties: false
    properties:
      id: {type: string}
      name: {type: string}
      status: {$ref: '#/schemas/WorkflowStatus'}
      current_step: {type: string}
      progress: {type: number, format: double, minimum: 0, maximum: 1}
      started_at: {type: string, format: date-time}
      completed_at: {type: string, format: date-time}
      error: {type: string}

  WorkflowList:
    type: object
    required: [workflows, pending_approvals]
    additionalProperties: false
    properties:
      workflows: {type: array, items: {$ref: '#/schemas/WorkflowSummary'}}
      pending_approvals: {type: integer, description: 'How many runs wait for an approval, before the limit.'}

  WorkflowStep:
    type: object
    required: [id, name, status, type, error]
    additionalProperties: false
    properties:
      id: {type: string}
      name: {type: string}
      status: {$ref: '#/schemas/WorkflowStatus'}
      type: {type: string, description: '`approval` or `tool`.'}
      error: {type: string}

  WorkflowDetail:
    type: object
    required: [id, name, status, current_step, progress, started_at, completed_at, error, steps]
    additionalProperties: false
    properties:
      id: {type: string}
      name: {type: string}
      status: {$ref: '#/schemas/WorkflowStatus'}
      current_step: {type: string}
      progress: {type: number, format: double, minimum: 0, maximum: 1}
      started_at: {type: string, format: date-time}
      completed_at: {type: string, description: Empty until it ends.}
      error: {type: string}
      steps: {type: array, items: {$ref: '#/schemas/WorkflowStep'}}

  WorkflowEvent:
    type: object
    required: [id, event_type, timestamp]
    additionalProperties: false
    properties:
      id: {type: string}
      event_type: {type: string}
      timestamp: {type: string, format: date-time}
      step_id: {type: string}
      step_name: {type: string}
      details: {type: string}

  WorkflowAccount:
    type: object
    required: [workflow, events]
    additionalProperties: false
    properties:
      workflow: {$ref: '#/schemas/WorkflowDetail'}
      events: {type: array, items: {$ref: '#/schemas/WorkflowEvent'}}

  TaskListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/TaskList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  WorkflowListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/WorkflowList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  WorkflowAccountReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/WorkflowAccount'}
      meta: {$ref: errors.yaml#/schemas/Meta}
