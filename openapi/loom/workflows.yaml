paths:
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

  Approve:
    post:
      operationId: approveWorkflowStep
      tags: [Writers]
      summary: Approve a step
      description: 'Only the owner may. The first decision, on any surface, wins.'
      security: [{ownerKey: []}]
      x-extension: true
      parameters:
        - {$ref: '#/parameters/WorkflowId'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/StepDecision'}
      responses:
        '200': {description: It is `approved`., content: {application/json: {schema: {$ref: writers.yaml#/schemas/Outcome}}}}
        '400': {$ref: writers.yaml#/responses/WriterRefused}
        '401': {$ref: writers.yaml#/responses/WriterRefused}
        '403': {$ref: writers.yaml#/responses/WriterRefused}
        '404': {$ref: writers.yaml#/responses/WriterRefused}
        '409': {$ref: writers.yaml#/responses/WriterRefused}
        '413': {$ref: writers.yaml#/responses/WriterRefused}
        '415': {$ref: writers.yaml#/responses/WriterRefused}
        '429': {$ref: writers.yaml#/responses/WriterRefused}
        5XX: {$ref: writers.yaml#/responses/WriterFault}

  Reject:
    post:
      operationId: rejectWorkflowStep
      tags: [Writers]
      summary: Reject a step
      description: Only the owner may. The step fails.
      security: [{ownerKey: []}]
      x-extension: true
      parameters:
        - {$ref: '#/parameters/WorkflowId'}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/StepDecision'}
      responses:
        '200': {description: It is `rejected`., content: {application/json: {schema: {$ref: writers.yaml#/schemas/Outcome}}}}
        '400': {$ref: writers.yaml#/responses/WriterRefused}
        '401': {$ref: writers.yaml#/responses/WriterRefused}
        '403': {$ref: writers.yaml#/responses/WriterRefused}
        '404': {$ref: writers.yaml#/responses/WriterRefused}
        '409': {$ref: writers.yaml#/responses/WriterRefused}
        '413': {$ref: writers.yaml#/responses/WriterRefused}
        '415': {$ref: writers.yaml#/responses/WriterRefused}
        '429': {$ref: writers.yaml#/responses/WriterRefused}
        5XX: {$ref: writers.yaml#/responses/WriterFault}

parameters:
  WorkflowId:
    name: workflow_id
    in: path
    required: true
    schema: {type: string}
    example: wfr-5f2c9a7e1b3d4c60
    description: 'A run''s id, which is the same in Loop.'

schemas:
  WorkflowStatus:
    type: string
    enum: [running, waiting_approval, completed, failed, cancelled, unknown]
    description: A step that is pending or was skipped is `unknown`.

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

  WorkflowListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/WorkflowList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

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

  WorkflowAccountReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/WorkflowAccount'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  StepDecision:
    type: object
    required: [step_id]
    additionalProperties: true
    properties:
      step_id: {type: string, minLength: 1}
      reason: {type: [string, 'null'], maxLength: 20000, description: 'If it is approved, this is the step''s output.'}
    examples:
      - {step_id: ask}
