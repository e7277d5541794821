paths:
  Commands:
    post:
      operationId: runCommand
      tags: [Commands]
      summary: Run a slash command
      description: >-
        Its reply, or the reason why it was refused, is posted in the channel as the bot's message. An unknown command
        or an unclosed quote is a 400.
      security: [{loopToken: [loop]}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/CommandRequest'}
      responses:
        '204': {description: Answered.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        '415': {$ref: errors.yaml#/responses/WrongMediaType}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  CommandRequest:
    type: object
    required: [channel_id, command]
    additionalProperties: true
    properties:
      channel_id: {type: string, minLength: 1}
      author_id: {type: [string, 'null'], description: By default `local-user`.}
      command:
        type: string
        minLength: 1
        maxLength: 100000
        description: Its name and its arguments. Single or double quotes keep words together.
    examples:
      - {channel_id: 5f2c9a7e1b3d4c60, command: schedule type=cron schedule='0 9 * * *' prompt='Daily standup'}
