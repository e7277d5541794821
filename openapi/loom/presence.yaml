paths:
  Presence:
    get:
      operationId: getPresence
      tags: [Presence]
      summary: See who is present
      description: >-
        Agents, their claims on files and their worktrees, the latest first. The summary counts what is returned.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - {$ref: '#/parameters/PresenceStatus'}
        - {$ref: '#/parameters/PresenceAgent'}
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: Who is., content: {application/json: {schema: {$ref: '#/schemas/PresenceReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Agents:
    get:
      operationId: listAgents
      tags: [Presence]
      summary: List agents
      description: Those of `getPresence`. The summary counts all that match.
      security: [{mobileToken: ['mobile:read']}]
      x-extension: true
      parameters:
        - {$ref: '#/parameters/PresenceStatus'}
        - {$ref: '#/parameters/PresenceAgent'}
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The agents., content: {application/json: {schema: {$ref: '#/schemas/AgentListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Topology:
    get:
      operationId: getTopology
      tags: [Presence]
      summary: See what agents have in common
      description: 'Handoffs, files and branches, and the agents of each project.'
      security: [{mobileToken: ['mobile:read']}]
      responses:
        '200': {description: The graph., content: {application/json: {schema: {$ref: '#/schemas/TopologyReply'}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

parameters:
  PresenceStatus:
    name: status
    in: query
    schema: {type: string}
    example: active
    description: 'Only agents with this status, in any letter case.'

  PresenceAgent:
    name: agent_id
    in: query
    schema: {type: string}
    example: claude@Laptop
    description: 'Only this agent, in any letter case.'

schemas:
  PresentAgent:
    type: object
    required: [agent_id, status, agent_type, description, current_task, active_files, branch, worktree_id, last_heartbeat, registered_at]
    additionalProperties: false
    properties:
      agent_id: {type: string}
      session_id: {type: string}
      namespace: {type: string, x-extension: true}
      status: {type: string, description: '`active`, `idle` or `offline`.'}
      agent_type: {type: string}
      description: {type: string}
      current_task: {type: string}
      active_files: {type: array, items: {type: string}}
      branch: {type: string}
      worktree_id: {type: string}
      last_heartbeat: {type: string, format: date-time}
      registered_at: {type: string, format: date-time}

  FileClaim:
    type: object
    required: [id, agent_id, session_id, file_path, claim_type, reason, created_at, expires_at]
    additionalProperties: false
    properties:
      id: {type: string}
      agent_id: {type: string}
      session_id: {type: string}
      file_path: {type: string}
      claim_type: {type: string}
      reason: {type: string}
      created_at: {type: string, format: date-time}
      expires_at: {type: string, format: date-time}

  WorktreeAssignment:
    type: object
    required: [assignment_id, agent_id, session_id, worktree_path, branch, base_branch, purpose, status, created_at]
    additionalProperties: false
    properties:
      assignment_id: {type: string}
      agent_id: {type: string}
      session_id: {type: string}
      worktree_path: {type: string}
      branch: {type: string}
      base_branch: {type: string}
      purpose: {type: string}
      status: {type: string}
      created_at: {type: string, format: date-time}

  PresenceSummary:
    type: object
    required: [active_agents, idle_agents, offline_agents, total_agents, claim_count, worktree_count]
    additionalProperties: false
    properties:
      active_agents: {type: integer}
      idle_agents: {type: integer}
      offline_agents: {type: integer}
      total_agents: {type: integer}
      claim_count: {type: integer}
      worktree_count: {type: integer}

  Presence:
    type: object
    required: [agents, claims, worktrees, summary]
    additionalProperties: false
    properties:
      agents: {type: array, items: {$ref: '#/schemas/PresentAgent'}}
      claims: {type: array, items: {$ref: '#/schemas/FileClaim'}}
      worktrees: {type: array, items: {$ref: '#/schemas/WorktreeAssignment'}}
      summary: {$ref: '#/schemas/PresenceSummary'}

  AgentSummary:
    type: object
    required: [active_agents, idle_agents, offline_agents, total_agents, spawned_agents, with_sessions]
    additionalProperties: false
    properties:
      active_agents: {type: integer}
      idle_agents: {type: integer}
      offline_agents: {type: integer}
      total_agents: {type: integer}
      spawned_agents: {type: integer, description: Those that this server runs.}
      with_sessions: {type: integer}

  AgentList:
    type: object
    required: [agents, summary]
    additionalProperties: false
    properties:
      agents: {type: array, items: {$ref: '#/schemas/PresentAgent'}}
      summary: {$ref: '#/schemas/AgentSummary'}

  TopologyNode:
    type: object
    required: [agent_id, status, agent_type]
    additionalProperties: false
    properties:
      agent_id: {type: string}
      status: {type: string}
      agent_type: {type: string}
      current_task: {type: string}
      branch: {type: string}
      namespace: {type: string}

  TopologyEdge:
    type: object
    required: [source, target, edge_type, weight]
    additionalProperties: false
    properties:
      source: {type: string}
      target: {type: string}
      edge_type: {type: string, description: '`handoff`, `shared_file` or `shared_branch`.'}
      weight: {type: integer}
      label: {type: string}

  TopologyCluster:
    type: object
    required: [project, agent_ids]
    additionalProperties: false
    properties:
      project: {type: string}
      agent_ids: {type: array, items: {type: string}}

  Topology:
    type: object
    required: [nodes, edges, clusters, updated_at]
    additionalProperties: false
    properties:
      nodes: {type: array, items: {$ref: '#/schemas/TopologyNode'}}
      edges: {type: array, items: {$ref: '#/schemas/TopologyEdge'}}
      clusters: {type: array, items: {$ref: '#/schemas/TopologyCluster'}}
      updated_at: {type: string, format: date-time}

  PresenceReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/Presence'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  AgentListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/AgentList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  TopologyReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/Topology'}
      meta: {$ref: errors.yaml#/schemas/Meta}
