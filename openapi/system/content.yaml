paths:
  Content:
    get:
      operationId: readContent
      tags: [Content]
      summary: Read a playground under a signed URL
      description: Loop's `POST /api/content-caps` gives the URL. Every reply is sandboxed.
      security: []
      parameters:
        - name: cap
          in: path
          required: true
          schema: {type: string}
          example: snake...1772442900000.9f86d081
          description: 'Names the playground, and is signed.'
        - name: path
          in: path
          required: true
          schema: {type: string, format: path, maxLength: 1024}
          example: script.js
          description: 'The rest of the URL, slashes included. `index.html`, or nothing, gives the page.'
      responses:
        '200': {description: The page or the asset., content: {'*/*': {}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '409': {$ref: errors.yaml#/responses/Conflict}
        '413': {$ref: errors.yaml#/responses/TooLarge}
        5XX: {$ref: errors.yaml#/responses/ServerFault}
