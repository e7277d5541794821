# What an agent's hook reports. Claudiator and the system surface take the same shapes.
schemas:
  DeviceIdentity:
    description: The machine that the agent runs on.
    type: object
    required: [device_id, device_name, platform]
    additionalProperties: true
    properties:
      device_id: {type: string, minLength: 1, maxLength: 512, description: Stable for the machine; usually a UUID.}
      device_name: {type: string, description: What to call the machine. The latest name wins.}
      platform: {type: string, description: 'Usually `mac`, `linux` or `windows`. Fixed at first sight.'}
    examples:
      - {device_id: 0b9d6c1e-52f4-4a0b-9c53-7d1e8a2f6b40, device_name: studio, platform: mac}

  HookEvent:
    description: The JSON that the agent hands to a hook. The Claudiator surface keeps only the seven fields below.
    type: object
    required: [session_id, hook_event_name]
    additionalProperties: true
    properties:
      session_id: {type: string, minLength: 1, maxLength: 512, description: The agent's own id for the session.}
      hook_event_name:
        type: string
        minLength: 1
        description: '`SessionStart`, `UserPromptSubmit`, `Stop` and so on. An unknown name is stored and changes no status.'
      cwd: {type: [string, 'null'], description: The session's working directory.}
      prompt: {type: [string, 'null'], description: What the user typed. The first prompt becomes the title.}
      notification_type: {type: [string, 'null'], description: 'On `Notification`: `permission_prompt`, `idle_prompt` or another.'}
      tool_name: {type: [string, 'null']}
      message: {type: [string, 'null']}
    examples:
      - {session_id: 6f1c2a9e-checkout, hook_event_name: UserPromptSubmit, cwd: /srv/shop, prompt: Fix the checkout test}

  Acknowledgement:
    type: object
    required: [status]
    additionalProperties: false
    properties:
      status: {type: string, const: ok}
    examples:
      - {status: ok}

responses:
  Done:
    description: Done, and stored.
    content:
      application/json:
        schema: {$ref: '#/schemas/Acknowledgement'}

parameters:
  IdempotencyKey:
    name: Idempotency-Key
    in: header
    x-extension: true
    description: Makes a retry safe. The same event under the same key is stored once, however late it is sent again.
    schema: {type: string, maxLength: 512}
    example: 9c0e6f0a41d34b7c
