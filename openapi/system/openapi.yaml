openapi: 3.1.0
info:
  title: System
  version: '1'
  description: The server's own routes, which belong to no published contract. Errors are RFC 9457 problems.
servers:
  - url: /
x-extension: true
x-path-prefixes: [/]
x-max-body-bytes: 2097152
x-lockout: {failures: 100, seconds: 300, counts-missing: false}
x-buckets:
  invitations: {burst: 20, per-second: 0.2}
tags:
  - {name: Health, description: Whether the server is up.}
  - {name: Hooks, description: What `pilothouse-hook` talks to.}
  - {name: Content, description: Pages under signed URLs.}
  - {name: Pairing, description: How the console gets its token.}
paths:
  /healthz: {$ref: 'health.yaml#/paths/Health'}
  /hooks/ping: {$ref: 'hooks.yaml#/paths/Ping'}
  /hooks/events: {$ref: 'hooks.yaml#/paths/Events'}
  /hooks/approvals: {$ref: 'approvals.yaml#/paths/Approvals'}
  /hooks/approvals/{approval_id}: {$ref: 'approvals.yaml#/paths/Approval'}
  /content/{cap}/{path}: {$ref: 'content.yaml#/paths/Content'}
  /pair/redeem: {$ref: 'pairing.yaml#/paths/Redeem'}
components:
  securitySchemes:
    hookKey:
      type: http
      scheme: bearer
      description: The owner key, or a Claudiator key with the `write` scope. A key has one quota, here and there.
      x-credentials: [owner, api_key]
      x-quota: {requests: 1000, seconds: 60}
