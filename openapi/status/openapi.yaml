openapi: 3.1.0
info:
  title: Status
  version: '1'
  description: |
    Who is working on what. A job is an agent's turn from any source, a role is a kind of agent, an order is an active
    workflow run, and a chat is a session. Times are seconds since the Unix epoch.
servers:
  - url: /
x-path-prefixes: [/api/v1/status/, /api/status/]
x-max-body-bytes: 1024
x-lockout: {failures: 100, seconds: 300, counts-missing: false}
tags:
  - {name: Snapshots, description: The fleet's work.}
paths:
  /api/v1/status/snapshot: {$ref: 'snapshots.yaml#/paths/Snapshot'}
  /api/v1/status/stream: {$ref: 'snapshots.yaml#/paths/Stream'}
  /api/status/snapshot: {$ref: 'snapshots.yaml#/paths/UnversionedSnapshot'}
  /api/status/stream: {$ref: 'snapshots.yaml#/paths/UnversionedStream'}
components:
  securitySchemes:
    statusToken:
      type: http
      scheme: bearer
      description: >-
        The owner key, or `BOT_STATUS_HTTP_TOKEN`. It may also be sent as `?token=`, where logs may keep it. With
        `--trust-loopback`, a local request needs none.
      x-credentials: [owner, status, loopback]
      x-query: token
