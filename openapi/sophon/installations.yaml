paths:
  Installations:
    get:
      operationId: listInstallations
      tags: [Installations]
      summary: List installations
      description: Paired bridges and the machines that report by hooks, the last seen first. Revoked ones are left out.
      x-extension: true
      security: [{userToken: []}]
      responses:
        '200':
          description: The installations.
          content:
            application/json:
              schema: {$ref: '#/schemas/InstallationListReply'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

  Installation:
    patch:
      operationId: updateInstallation
      tags: [Installations]
      summary: Name an installation
      description: '`null` clears a field, and leaving it out changes nothing.'
      security: [{userToken: []}]
      parameters:
        - $ref: '#/parameters/InstallationId'
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/schemas/InstallationChanges'}
      responses:
        '200':
          description: The installation.
          content:
            application/json:
              schema: {$ref: '#/schemas/InstallationReply'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '413': {$ref: 'errors.yaml#/responses/TooLarge'}
        '415': {$ref: 'errors.yaml#/responses/WrongMediaType'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}
    delete:
      operationId: revokeInstallation
      tags: [Installations]
      summary: Revoke an installation
      description: >-
        A bridge's token stops working and its socket closes. Its sessions end and are kept, and its rules go. A machine
        that reports by hooks comes back with its next event, unless its key is deleted too.
      x-extension: true
      security: [{userToken: []}]
      parameters:
        - $ref: '#/parameters/InstallationId'
      responses:
        '200': {$ref: 'errors.yaml#/responses/Done'}
        '400': {$ref: 'errors.yaml#/responses/BadRequest'}
        '401': {$ref: 'errors.yaml#/responses/Unauthorized'}
        '403': {$ref: 'errors.yaml#/responses/Forbidden'}
        '404': {$ref: 'errors.yaml#/responses/NotFound'}
        '429': {$ref: 'errors.yaml#/responses/RateLimited'}
        '5XX': {$ref: 'errors.yaml#/responses/ServerFault'}

parameters:
  InstallationId:
    name: installation_id
    in: path
    required: true
    description: Also the machine's id on the other surfaces.
    schema: {type: string}
    example: inst_Zp3Lk9Qw2Er7Ty5u

schemas:
  Installation:
    type: object
    required: [id, name, host_label, connector_type, platform, custom_display_name, custom_emoji, connected, revoked,
               created_at, last_seen_at]
    additionalProperties: false
    properties:
      id: {type: string}
      name: {type: string, description: '`custom_display_name` if set, else `host_label`.'}
      host_label: {type: string}
      connector_type: {type: [string, 'null'], description: Null for a machine that is no bridge.}
      platform: {type: string}
      custom_display_name: {type: [string, 'null']}
      custom_emoji: {type: [string, 'null']}
      connected: {type: boolean, description: Whether a bridge's socket is open.}
      revoked: {type: boolean}
      created_at: {type: integer, format: int64}
      last_seen_at: {type: integer, format: int64}

  InstallationReply:
    type: object
    required: [ok, result]
    additionalProperties: false
    properties:
      ok: {$ref: 'errors.yaml#/schemas/Ok'}
      result: {$ref: '#/schemas/InstallationResult'}

  InstallationResult:
    type: object
    required: [installation_id, installation]
    additionalProperties: false
    properties:
      installation_id: {type: string}
      installation: {$ref: '#/schemas/Installation'}

  InstallationListReply:
    type: object
    required: [ok, result]
    additionalProperties: false
    properties:
      ok: {$ref: 'errors.yaml#/schemas/Ok'}
      result: {$ref: '#/schemas/InstallationList'}

  InstallationList:
    type: object
    required: [installations]
    additionalProperties: false
    properties:
      installations: {type: array, items: {$ref: '#/schemas/Installation'}}

  InstallationChanges:
    type: object
    additionalProperties: true
    properties:
      custom_display_name: {type: [string, 'null'], maxLength: 200, x-clearable: true}
      custom_emoji: {type: [string, 'null'], maxLength: 32, x-clearable: true}
    examples:
      - {custom_display_name: Work Mac, custom_emoji: 🦞}
