paths:
  Stream:
    get:
      operationId: listContext
      tags: [Knowledge]
      summary: List context entries
      description: 'The latest of all sessions'' timelines, newest first.'
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - name: types
          in: query
          schema: {type: string}
          example: 'decision,error'
          description: 'Only these types, with commas between them.'
        - name: agent_id
          in: query
          schema: {type: string}
          example: claude@laptop
          description: 'Only this agent''s, in any letter case.'
        - {name: session_id, in: query, schema: {type: string}, example: s1, description: Only this session's.}
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The entries., content: {application/json: {schema: {$ref: '#/schemas/ContextListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  MemoryStats:
    get:
      operationId: getMemoryStats
      tags: [Knowledge]
      summary: Measure memory
      description: Items and estimated tokens in each tier.
      security: [{mobileToken: ['mobile:read']}]
      responses:
        '200':
          description: The totals.
          content:
            application/json:
              schema: {$ref: '#/schemas/MemoryOverviewReply'}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  MemoryItems:
    get:
      operationId: listMemoryItems
      tags: [Knowledge]
      summary: List a tier of memory
      description: >-
        The gists of open sessions are working memory, those of ended ones short-term, and notes long-term. The last
        changed first.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - name: tier
          in: query
          schema: {$ref: '#/schemas/TierName'}
          example: working
          description: 'By default, `working`.'
        - name: query
          in: query
          schema: {type: string}
          example: cart
          description: 'Text in the title or the content, in any letter case.'
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The items., content: {application/json: {schema: {$ref: '#/schemas/MemoryListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  GraphStats:
    get:
      operationId: getGraphStats
      tags: [Knowledge]
      summary: Measure the graph
      description: Entities and relations by type.
      security: [{mobileToken: ['mobile:read']}]
      responses:
        '200': {description: The counts., content: {application/json: {schema: {$ref: '#/schemas/GraphOverviewReply'}}}}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Entities:
    get:
      operationId: listEntities
      tags: [Knowledge]
      summary: List entities
      description: By name.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - {name: type, in: query, schema: {type: string}, example: file, description: Only those of this type.}
        - name: q
          in: query
          schema: {type: string}
          example: cart
          description: 'Text in the name, in any letter case.'
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The entities., content: {application/json: {schema: {$ref: '#/schemas/EntityListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Path:
    get:
      operationId: findPath
      tags: [Knowledge]
      summary: Find a path
      description: The shortest along outgoing relations. It is empty if there is none.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - name: source_id
          in: query
          required: true
          schema: {type: string, minLength: 1}
          example: 5f2c9a7e1b3d4c60
          description: The entity where it starts.
        - name: target_id
          in: query
          required: true
          schema: {type: string, minLength: 1}
          example: 9a7e1b3d4c605f2c
          description: The entity where it ends.
        - name: max_depth
          in: query
          schema: {type: integer, minimum: 1, default: 5}
          example: 5
          description: The most relations to follow.
          x-capped-at: 20
      responses:
        '200': {description: The path., content: {application/json: {schema: {$ref: '#/schemas/FoundPathReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Chains:
    get:
      operationId: listChains
      tags: [Knowledge]
      summary: List reasoning chains
      description: 'One for each turn in which a run thought, and those that agents wrote. Newest first.'
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - name: status
          in: query
          schema: {type: string}
          example: completed
          description: Only those with this status. An unknown one matches nothing.
        - {$ref: windows.yaml#/parameters/WindowLimit}
        - {$ref: windows.yaml#/parameters/WindowPerPage}
        - {$ref: windows.yaml#/parameters/WindowPage}
      responses:
        '200': {description: The chains., content: {application/json: {schema: {$ref: '#/schemas/ChainListReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

  Chain:
    get:
      operationId: getChain
      tags: [Knowledge]
      summary: Get a reasoning chain
      description: With its steps.
      security: [{mobileToken: ['mobile:read']}]
      parameters:
        - {$ref: '#/parameters/ChainId'}
      responses:
        '200': {description: The chain., content: {application/json: {schema: {$ref: '#/schemas/FoundChainReply'}}}}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '404': {$ref: errors.yaml#/responses/NotFound}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

parameters:
  ChainId:
    name: chain_id
    in: path
    required: true
    schema: {type: string}
    example: 5f2c9a7e1b3d4c60
    description: A chain's id.

schemas:
  TierName:
    type: string
    pattern: '^ *((working|short|short_term|long|long_term)(_memory)?)? *$'
    description: '`working`, `short_term` or `long_term`, each also without `_term` or with `_memory`.'

  Tier: {type: string, enum: [working, short_term, long_term], description: How long a memory lasts.}

  ContextEntry:
    type: object
    required: [id, entry_type, agent_id, agent, namespace, title, timestamp]
    additionalProperties: false
    properties:
      id: {type: string}
      entry_type: {type: string}
      agent_id: {type: string}
      agent: {type: string, description: The same as `agent_id`.}
      namespace: {type: string}
      title: {type: string}
      content:
        type: string
      timestamp: {type: string, format: date-time}

  ContextList:
    type: object
    required: [entries]
    additionalProperties: false
    properties:
      entries: {type: array, items: {$ref: '#/schemas/ContextEntry'}}

  TierStats:
    type: object
    required: [items, tokens]
    additionalProperties: false
    properties:
      items: {type: integer}
      tokens: {type: integer, format: int64}

  Compression:
    description: A session's gist stands for all that was said in it.
    type: object
    required: [ratio, added_24h, compressed_24h, estimated_saved, compressed_items]
    additionalProperties: false
    properties:
      ratio:
        type: number
        format: double
        description: 'Stored tokens over original tokens, or 0 when there are none.'
      added_24h: {type: integer}
      compressed_24h: {type: integer}
      estimated_saved: {type: integer, format: int64}
      compressed_items: {type: integer}

  MemoryStats:
    type: object
    required: [working_memory, short_term_memory, long_term_memory, total_items, total_tokens, compression]
    additionalProperties: false
    properties:
      working_memory: {$ref: '#/schemas/TierStats'}
      short_term_memory: {$ref: '#/schemas/TierStats'}
      long_term_memory: {$ref: '#/schemas/TierStats'}
      total_items: {type: integer}
      total_tokens: {type: integer, format: int64}
      compression: {$ref: '#/schemas/Compression'}

  MemoryOverview:
    type: object
    required: [stats]
    additionalProperties: false
    properties:
      stats: {$ref: '#/schemas/MemoryStats'}

  MemoryItem:
    type: object
    required: [id, title, tier, importance, importance_score, tokens, status, accessed_at, last_accessed]
    additionalProperties: false
    properties:
      id: {type: string}
      title: {type: string}
      content:
        type: string
      tier: {$ref: '#/schemas/Tier'}
      importance: {$ref: work.yaml#/schemas/Level}
      importance_score: {type: number, format: double}
      tokens: {type: integer, format: int64}
      status: {type: string}
      category: {type: string}
      accessed_at: {type: string, format: date-time, description: When it was made.}
      last_accessed: {type: string, format: date-time, description: When it last changed.}

  MemoryList:
    type: object
    required: [items, tier]
    additionalProperties: false
    properties:
      items: {type: array, items: {$ref: '#/schemas/MemoryItem'}}
      tier: {$ref: '#/schemas/Tier'}

  GraphStats:
    type: object
    required: [total_entities, total_relations, entity_types, relation_types]
    additionalProperties: false
    properties:
      total_entities: {type: integer}
      total_relations: {type: integer}
      entity_types: {type: object, additionalProperties: {type: integer}}
      relation_types: {type: object, additionalProperties: {type: integer}}

  GraphOverview:
    type: object
    required: [stats]
    additionalProperties: false
    properties:
      stats: {$ref: '#/schemas/GraphStats'}

  Entity:
    type: object
    required: [id, name, entity_type, properties]
    additionalProperties: false
    properties:
      id: {type: string}
      name: {type: string}
      entity_type: {type: string}
      description: {type: string}
      namespace: {type: string}
      properties:
        type: object
        additionalProperties: true

  EntityList:
    type: object
    required: [entities]
    additionalProperties: false
    properties:
      entities: {type: array, items: {$ref: '#/schemas/Entity'}}

  GraphPath:
    type: object
    required: [nodes, length]
    additionalProperties: false
    properties:
      nodes: {type: array, items: {$ref: '#/schemas/Entity'}}
      length: {type: integer, description: How many nodes it has.}

  FoundPath:
    type: object
    required: [path]
    additionalProperties: false
    properties:
      path: {$ref: '#/schemas/GraphPath'}

  ChainStep:
    type: object
    required: [id, description, confidence, created_at]
    additionalProperties: false
    properties:
      id: {type: string}
      description: {type: string}
      confidence: {type: number, format: double, description: 0 if none was stated.}
      evidence: {type: string}
      created_at: {type: string, format: date-time}

  Chain:
    type: object
    required: [id, title, status, step_count, created_at]
    additionalProperties: false
    properties:
      id: {type: string}
      title: {type: string}
      status: {type: string, enum: [active, completed, abandoned]}
      step_count: {type: integer}
      confidence: {type: number, format: double}
      created_at: {type: string, format: date-time}
      completed_at: {type: string, format: date-time}
      steps: {type: array, items: {$ref: '#/schemas/ChainStep'}, description: Not in a list.}

  ChainList:
    type: object
    required: [chains]
    additionalProperties: false
    properties:
      chains: {type: array, items: {$ref: '#/schemas/Chain'}}

  FoundChain:
    type: object
    required: [chain]
    additionalProperties: false
    properties:
      chain: {$ref: '#/schemas/Chain'}

  ContextListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/ContextList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  MemoryOverviewReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/MemoryOverview'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  MemoryListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/MemoryList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  GraphOverviewReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/GraphOverview'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  EntityListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/EntityList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  FoundPathReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/FoundPath'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  ChainListReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/ChainList'}
      meta: {$ref: errors.yaml#/schemas/Meta}

  FoundChainReply:
    type: object
    required: [ok, data, meta]
    additionalProperties: false
    properties:
      ok: {type: boolean, const: true}
      data: {$ref: '#/schemas/FoundChain'}
      meta: {$ref: errors.yaml#/schemas/Meta}
