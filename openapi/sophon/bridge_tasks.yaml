paths:
  CreateTask:
    post:
      operationId: createTask
      tags: [Bridge]
      summary: Report that a tool call began
      description: Safe to repeat; the session and `task_id` identify it.
      x-bucket: task
      security: [{bridgeToken: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/TaskStart'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/schemas/TaskReceiptReply'}
          links:
            finish:
              operationId: finishTask
              requestBody: {session_id: '$request.body#/session_id', task_id: '$response.body#/result/task_id'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '409': {$ref: 'errors.yaml#/responses/Conflict'}
        '410': {$ref: 'errors.yaml#/responses/Gone'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  UpdateTask:
    post:
      operationId: updateTask
      tags: [Bridge]
      summary: Report a tool call's progress
      description: >-
        Each new `idempotency_key`, and each call without one, is a new event. Progress after the finish is ignored.
      x-bucket: task
      security: [{bridgeToken: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/TaskProgress'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/schemas/TaskReceiptReply'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '409': {$ref: 'errors.yaml#/responses/Conflict'}
        '410': {$ref: 'errors.yaml#/responses/Gone'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  FinishTask:
    post:
      operationId: finishTask
      tags: [Bridge]
      summary: Report how a tool call ended
      description: Safe to repeat; the session and `task_id` identify it.
      x-bucket: task
      security: [{bridgeToken: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/TaskOutcome'}
      responses:
        '200':
          description: Stored.
          content:
            application/json:
              schema: {$ref: '#/schemas/TaskReceiptReply'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '409': {$ref: 'errors.yaml#/responses/Conflict'}
        '410': {$ref: 'errors.yaml#/responses/Gone'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  RequestApproval:
    post:
      operationId: requestApproval
      tags: [Bridge]
      summary: Ask a person
      description: >-
        The decision arrives on the socket as `approval.resolved`, and is `deny` if the deadline passes. Safe to repeat;
        `approval_id` identifies it.
      x-bucket: approval
      security: [{bridgeToken: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/ApprovalRequest'}
      responses:
        '200':
          description: Asked, or approved at once by a rule.
          content:
            application/json:
              schema: {$ref: '#/schemas/ApprovalReceiptReply'}
          links:
            decide: {operationId: decideApproval, parameters: {approval_id: '$response.body#/result/approval_id'}}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '409': {$ref: 'errors.yaml#/responses/Conflict'}
        '410': {$ref: 'errors.yaml#/responses/Gone'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

schemas:
  TaskId: {type: string, minLength: 1, maxLength: 256, description: Chosen by the bridge.}

  TaskStart:
    type: object
    required: [session_id, task_id, kind]
    additionalProperties: true
    properties:
      session_id: {type: string}
      interaction_id: {type: [string, 'null']}
      task_id: {$ref: '#/schemas/TaskId'}
      kind: {type: string, minLength: 1, description: The tool's name.}
      status_label: {type: [string, 'null']}
      status_label_ct: {type: [string, 'null']}
      args: {description: Any JSON value.}
      args_ct: {type: [string, 'null']}
    examples:
      - {session_id: ses_4hT9xQ2mLp7VbN3c, task_id: call_1, kind: exec, status_label: Running the tests, args: {command: make test}}

  TaskProgress:
    type: object
    required: [session_id, task_id]
    additionalProperties: true
    properties:
      session_id: {type: string}
      interaction_id: {type: [string, 'null']}
      task_id: {$ref: '#/schemas/TaskId'}
      status_label: {type: [string, 'null']}
      status_label_ct: {type: [string, 'null']}
      progress_percent: {type: [number, 'null'], format: double, minimum: 0, maximum: 100}
      partial_result: {description: Any JSON value.}
      partial_result_ct: {type: [string, 'null']}
      idempotency_key: {type: [string, 'null'], maxLength: 512}
    examples:
      - {session_id: ses_4hT9xQ2mLp7VbN3c, task_id: call_1, progress_percent: 40}

  TaskOutcome:
    type: object
    required: [session_id, task_id, status]
    additionalProperties: true
    properties:
      session_id: {type: string}
      interaction_id: {type: [string, 'null']}
      task_id: {$ref: '#/schemas/TaskId'}
      status: {type: string, enum: [completed, failed, cancelled]}
      name: {type: [string, 'null']}
      status_label: {type: [string, 'null']}
      status_label_ct: {type: [string, 'null']}
      error: {type: [string, 'null']}
      error_ct: {type: [string, 'null']}
      result: {description: Any JSON value.}
      result_ct: {type: [string, 'null']}
    examples:
      - {session_id: ses_4hT9xQ2mLp7VbN3c, task_id: call_1, status: completed, result: 14 passed}

  TaskReceiptReply:
    type: object
    required: [ok, result]
    additionalProperties: false
    properties:
      ok: {$ref: 'errors.yaml#/schemas/Ok'}
      result: {$ref: '#/schemas/TaskReceipt'}

  TaskReceipt:
    type: object
    required: [task_id]
    additionalProperties: false
    properties:
      task_id: {type: string}
      idempotent: {type: boolean}

  ApprovalRequest:
    type: object
    required: [session_id, approval_id, action, severity]
    additionalProperties: true
    properties:
      session_id: {type: string}
      interaction_id: {type: [string, 'null']}
      approval_id: {type: string, minLength: 1, maxLength: 256, description: Chosen by the bridge.}
      action: {type: string, minLength: 1, description: Such as `shell.exec`. A rule for a tool matches it.}
      title: {type: [string, 'null']}
      message: {type: [string, 'null'], minLength: 1}
      severity: {$ref: 'approvals.yaml#/schemas/Severity'}
      command: {type: [string, 'null']}
      host: {type: [string, 'null'], description: A rule for a domain matches it.}
      tool_call_id: {type: [string, 'null']}
      approval_slug: {type: [string, 'null']}
      details_ct: {type: [string, 'null'], description: 'Stands for the title, the message and the four fields after `severity`.'}
      deadline_seconds: {type: [integer, 'null'], minimum: 1, maximum: 1800, x-extension: true, description: Unset means the server's own.}
    anyOf:
      - {required: [title, message], properties: {title: {type: string}, message: {type: string}}}
      - {required: [details_ct], properties: {details_ct: {type: string}}}
    examples:
      - session_id: ses_4hT9xQ2mLp7VbN3c
        approval_id: apr_1
        action: shell.exec
        title: Run a command
        message: The agent wants to clear the build folder.
        severity: medium
        command: rm -r build

  ApprovalReceiptReply:
    type: object
    required: [ok, result]
    additionalProperties: false
    properties:
      ok: {$ref: 'errors.yaml#/schemas/Ok'}
      result: {$ref: '#/schemas/ApprovalReceipt'}

  ApprovalReceipt:
    type: object
    required: [approval_id, status, expires_at]
    additionalProperties: false
    properties:
      approval_id: {type: string}
      status: {$ref: 'approvals.yaml#/schemas/ApprovalStatus'}
      expires_at: {type: integer, format: int64}
      idempotent: {type: boolean}
