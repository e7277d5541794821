openapi: 3.1.0
info:
  title: Claudiator
  version: '1'
  description: |
    Machines report what their agents do; apps read sessions, events and notifications.

    Every request carries `Authorization: Bearer <key>`: the owner key, or a key made at `/admin/api-keys`.
    Ten missing or wrong keys from one address lock that address out until five minutes after the first of them.
servers:
  - url: /
x-path-prefixes: [/api/v1/, /admin/]
x-max-body-bytes: 2097152
x-lockout: {failures: 10, seconds: 300, counts-missing: true}
tags:
  - {name: Events, description: What agents report.}
  - {name: Sessions, description: Machines and the sessions on them.}
  - {name: Notifications, description: The moments at which an agent wants a person.}
  - {name: Keys, description: 'Scoped keys, managed from the server''s own machine.'}
paths:
  /api/v1/ping: {$ref: 'events.yaml#/paths/Ping'}
  /api/v1/events: {$ref: 'events.yaml#/paths/Events'}
  /api/v1/events/batch: {$ref: 'events.yaml#/paths/Batch'}
  /api/v1/hooks/http: {$ref: 'events.yaml#/paths/DirectHook'}
  /api/v1/sessions/{session_id}/events: {$ref: 'events.yaml#/paths/SessionEvents'}
  /api/v1/devices: {$ref: 'sessions.yaml#/paths/Devices'}
  /api/v1/devices/{device_id}/sessions: {$ref: 'sessions.yaml#/paths/DeviceSessions'}
  /api/v1/sessions: {$ref: 'sessions.yaml#/paths/Sessions'}
  /api/v1/notifications: {$ref: 'notifications.yaml#/paths/Notifications'}
  /api/v1/notifications/ack: {$ref: 'notifications.yaml#/paths/Acknowledgements'}
  /api/v1/push/register: {$ref: 'notifications.yaml#/paths/PushTokens'}
  /admin/api-keys: {$ref: 'keys.yaml#/paths/Keys'}
  /admin/api-keys/{key_id}: {$ref: 'keys.yaml#/paths/Key'}
components:
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
      description: The owner key, or a key with the scope that the operation names. Only the owner key has no quota.
      x-credentials: [owner, api_key]
      x-quota: {requests: 1000, seconds: 60}
    localOwnerKey:
      type: http
      scheme: bearer
      description: The owner key, sent from the server's own machine and through no proxy.
      x-credentials: [owner]
      x-loopback-only: true
