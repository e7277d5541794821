paths:
  Tasks:
    post:
      operationId: createTask
      tags: [Writers]
      summary: File a task
      description: It starts as `pending`.
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/TaskRequest'}
      responses:
        '201': {description: It is filed., content: {application/json: {schema: {$ref: '#/schemas/Created'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  TaskUpdate:
    post:
      operationId: updateTask
      tags: [Writers]
      summary: Change a task
      description: A task that is a turn cannot be changed.
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/TaskChange'}
      responses:
        '200': {description: It is `updated`., content: {application/json: {schema: {$ref: '#/schemas/Outcome'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '409': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Context:
    post:
      operationId: addContext
      tags: [Writers]
      summary: Add context entries
      description: They go into the session's timeline. One that lacks a title or content is skipped.
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/ContextRequest'}
      responses:
        '200': {description: They are added., content: {application/json: {schema: {$ref: '#/schemas/ContextAdded'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Memory:
    post:
      operationId: createMemory
      tags: [Writers]
      summary: Remember something
      description: 'For a day, a week or for good, by its tier.'
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/MemoryRequest'}
      responses:
        '201': {description: It is stored., content: {application/json: {schema: {$ref: '#/schemas/Created'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Entities:
    post:
      operationId: createEntity
      tags: [Writers]
      summary: Add an entity
      description: 'It replaces one of the same type, name and namespace.'
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/EntityRequest'}
      responses:
        '201': {description: It is in the graph., content: {application/json: {schema: {$ref: '#/schemas/Created'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Relations:
    post:
      operationId: createRelation
      tags: [Writers]
      summary: Relate two entities
      description: From the source to the target. Doing it again changes nothing.
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/RelationRequest'}
      responses:
        '201': {description: It is in the graph., content: {application/json: {schema: {$ref: '#/schemas/Created'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Chains:
    post:
      operationId: createChain
      tags: [Writers]
      summary: Begin a reasoning chain
      description: 'Its description, if it has one, is its first step.'
      security: [{agentKey: [write]}]
      x-extension: true
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/ChainRequest'}
      responses:
        '201': {description: It is active., content: {application/json: {schema: {$ref: '#/schemas/Created'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Steps:
    post:
      operationId: addChainStep
      tags: [Writers]
      summary: Add a step
      description: To an active chain that an agent began.
      security: [{agentKey: [write]}]
      x-extension: true
      parameters:
        - {$ref: knowledge.yaml#/parameters/ChainId}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/StepRequest'}
      responses:
        '201': {description: It is added., content: {application/json: {schema: {$ref: '#/schemas/Created'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '409': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Approve:
    post:
      operationId: approveWorkflowStep
      tags: [Writers]
      summary: Approve a step
      description: 'Only the owner may. The first decision, on any surface, wins.'
      security: [{ownerKey: []}]
      x-extension: true
      parameters:
        - {$ref: work.yaml#/parameters/WorkflowId}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/StepDecision'}
      responses:
        '200': {description: It is `approved`., content: {application/json: {schema: {$ref: '#/schemas/Outcome'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '409': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

  Reject:
    post:
      operationId: rejectWorkflowStep
      tags: [Writers]
      summary: Reject a step
      description: Only the owner may. The step fails.
      security: [{ownerKey: []}]
      x-extension: true
      parameters:
        - {$ref: work.yaml#/parameters/WorkflowId}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/StepDecision'}
      responses:
        '200': {description: It is `rejected`., content: {application/json: {schema: {$ref: '#/schemas/Outcome'}}}}
        '400': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '401': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '403': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '404': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '409': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '413': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '415': {$ref: writer_errors.yaml#/responses/WriterRefused}
        '429': {$ref: writer_errors.yaml#/responses/WriterRefused}
        5XX: {$ref: writer_errors.yaml#/responses/WriterFault}

schemas:
  Created:
    type: object
    required: [status, id]
    additionalProperties: false
    properties:
      status: {type: string, const: created}
      id: {type: string}

  Outcome:
    type: object
    required: [status, id]
    additionalProperties: false
    properties:
      status: {type: string, enum: [updated, approved, rejected]}
      id: {type: string, description: The task's or the workflow's.}

  ContextAdded:
    type: object
    required: [ok, ids]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      ids: {type: array, items: {type: string}, description: Of the entries that were not skipped.}

  Label: {type: string, maxLength: 200, description: A tag or an id.}

  TaskRequest:
    type: object
    required: [title]
    additionalProperties: true
    properties:
      title: {type: string, minLength: 1, maxLength: 500}
      session_id: {type: [string, 'null']}
      priority: {type: [string, 'null'], description: '`low`, `high` or `critical`. Anything else is `medium`.'}
      tags: {type: [array, 'null'], items: {$ref: '#/schemas/Label'}, maxItems: 50}
      context: {type: [string, 'null'], maxLength: 20000}
      file_path: {type: [string, 'null'], maxLength: 4096, description: 'It is added to the context, with the line.'}
      line_number: {type: [integer, 'null'], format: int64, minimum: 0, maximum: 2147483647}
      blocked_by: {type: [array, 'null'], items: {$ref: '#/schemas/Label'}, maxItems: 50}
    examples:
      - {title: Round the total, priority: high, tags: [cart]}

  TaskChange:
    type: object
    required: [task_id]
    additionalProperties: true
    properties:
      task_id: {type: string, minLength: 1}
      status: {type: [string, 'null'], enum: [pending, in_progress, active, blocked, completed, done, '', null]}
      priority: {type: [string, 'null']}
      resolution: {type: [string, 'null'], maxLength: 20000, description: It is added to the context.}
    examples:
      - {task_id: 5f2c9a7e1b3d4c60, status: completed}

  ContextRemark:
    type: object
    additionalProperties: true
    properties:
      entry_type: {type: [string, 'null'], maxLength: 200, description: 'By default, `note`.'}
      title: {type: [string, 'null'], maxLength: 500}
      content:
        type: [string, 'null']
        maxLength: 20000
      file_path: {type: [string, 'null'], maxLength: 4096}
      line_start: {type: [integer, 'null'], format: int64, minimum: 0, maximum: 2147483647}
      line_end: {type: [integer, 'null'], format: int64, minimum: 0, maximum: 2147483647}
      tags: {type: [array, 'null'], items: {$ref: '#/schemas/Label'}, maxItems: 50}
      metadata: {type: [object, 'null'], additionalProperties: true}

  ContextRequest:
    type: object
    required: [session_id, entries]
    additionalProperties: true
    properties:
      session_id: {type: string, minLength: 1}
      entries: {type: array, items: {$ref: '#/schemas/ContextRemark'}, minItems: 1, maxItems: 100}
    examples:
      - {session_id: s1, entries: [{entry_type: decision, title: Count in cents, content: Floats lose them.}]}

  MemoryRequest:
    type: object
    required: [title, content]
    additionalProperties: true
    properties:
      title: {type: string, minLength: 1, maxLength: 500}
      content:
        type: string
        minLength: 1
        maxLength: 20000
      tier: {anyOf: [{$ref: knowledge.yaml#/schemas/TierName}, {type: 'null'}]}
      importance: {type: [string, 'null'], description: '`low`, `high` or `critical`. Anything else is `medium`.'}
      category: {type: [string, 'null'], maxLength: 200}
    examples:
      - {title: Prices, content: They are in cents., tier: long_term}

  EntityRequest:
    type: object
    required: [name, entity_type]
    additionalProperties: true
    properties:
      name: {type: string, minLength: 1, maxLength: 500}
      entity_type: {type: string, minLength: 1, maxLength: 200}
      namespace: {type: [string, 'null'], maxLength: 200}
      description: {type: [string, 'null'], maxLength: 20000}
      properties:
        type: [object, 'null']
        additionalProperties: true
    examples:
      - {name: Checkout, entity_type: service, namespace: shop}

  RelationRequest:
    type: object
    required: [source_id, target_id, relation_type]
    additionalProperties: true
    properties:
      source_id: {type: string, minLength: 1}
      target_id: {type: string, minLength: 1}
      relation_type: {type: string, minLength: 1, maxLength: 200}
    examples:
      - {source_id: 5f2c9a7e1b3d4c60, target_id: 9a7e1b3d4c605f2c, relation_type: calls}

  ChainRequest:
    type: object
    required: [title]
    additionalProperties: true
    properties:
      title: {type: string, minLength: 1, maxLength: 500}
      description: {type: [string, 'null'], maxLength: 20000}
    examples:
      - {title: Why the total is wrong}

  StepRequest:
    type: object
    required: [description]
    additionalProperties: true
    properties:
      description: {type: string, minLength: 1, maxLength: 20000}
      confidence: {type: [number, 'null'], format: double, minimum: 0, maximum: 1}
      evidence: {type: [string, 'null'], maxLength: 20000}
      status:
        type: [string, 'null']
        enum: [active, completed, abandoned, null]
        description: 'The chain''s, after this step.'
    examples:
      - {description: The discount is taken twice, confidence: 0.8}

  StepDecision:
    type: object
    required: [step_id]
    additionalProperties: true
    properties:
      step_id: {type: string, minLength: 1}
      reason: {type: [string, 'null'], maxLength: 20000, description: 'If it is approved, this is the step''s output.'}
    examples:
      - {step_id: ask}
