paths:
  Dashboard:
    get:
      operationId: getDashboard
      tags: [Fleet]
      summary: See the fleet at a glance
      description: 'Counts of sessions, agents and MCP servers, and the last ten things that happened.'
      security: [{mobileToken: ['mobile:read']}]
      responses:
        '200': {description: The dashboard., content: {application/json: {schema: {$ref: '#/schemas/DashboardReply'}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Policy:
    get:
      operationId: getAlertPolicy
      tags: [Fleet]
      summary: Read the alert policy
      description: How loudly an app should tell of each event.
      security: [{mobileToken: ['mobile:read']}]
      responses:
        '200': {description: The policy., content: {application/json: {schema: {$ref: '#/schemas/AlertPolicyReply'}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  HealthSummary:
    type: object
    required: [total_servers, healthy_servers, degraded_servers, down_servers, idle_servers]
    additionalProperties: false
    properties:
      total_servers: {type: integer}
      healthy_servers: {type: integer}
      degraded_servers: {type: integer}
      down_servers: {type: integer}
      idle_servers: {type: integer}

  Dashboard:
    type: object
    required: [daemon_running, server_count, active_sessions, active_agents, idle_agents, offline_agents, updated_at, health, recent_timeline]
    additionalProperties: false
    properties:
      daemon_running: {type: boolean}
      server_count: {type: integer}
      active_sessions: {type: integer}
      active_agents: {type: integer}
      idle_agents: {type: integer}
      offline_agents: {type: integer}
      updated_at: {type: string, format: date-time}
      health: {$ref: '#/schemas/HealthSummary'}
      recent_timeline: {type: array, items: {$ref: sessions.yaml#/schemas/TimelineEntry}}

  AlertRule:
    type: object
    required: [event_type, severity, interruption_level, title, allowed_actions, conditional]
    additionalProperties: false
    properties:
      event_type: {type: string}
      severity: {type: string, description: '`info`, `warning` or `critical`.'}
      interruption_level: {type: string, description: '`passive`, `active` or `time_sensitive`.'}
      title: {type: string}
      allowed_actions: {type: array, items: {type: string}}
      conditional: {type: boolean, description: Whether it depends on the event's data.}

  AlertPolicy:
    type: object
    required: [version, policy]
    additionalProperties: false
    properties:
      version: {type: string}
      policy: {type: array, items: {$ref: '#/schemas/AlertRule'}}

  DashboardReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/Dashboard'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  AlertPolicyReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/AlertPolicy'}
      meta: {$ref: errors.yaml#/schemas/Meta}
