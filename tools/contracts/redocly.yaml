extends: [recommended-strict]
rules:
  info-license: 'off'  # The specs are part of the project, and have no licence of their own.
  no-unused-components: 'off'  # It does not see the references in x-events and x-frames.
  operation-2xx-response: 'off'  # A WebSocket succeeds with 101.
  operation-4xx-response: 'off'  # A health check cannot be asked wrongly.
