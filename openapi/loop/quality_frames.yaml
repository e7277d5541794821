schemas:
  QualityScanStart:
    type: object
    required: [dir_path, branch]
    additionalProperties: false
    properties:
      dir_path: {type: string}
      branch: {type: string}

  QualityScanStartFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: '#/schemas/QualityScanStart'}

  QualityScanProgress:
    type: object
    required: [done, total]
    additionalProperties: false
    properties:
      done: {type: integer}
      total: {type: integer}

  QualityScanProgressFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: '#/schemas/QualityScanProgress'}

  QualityScanCancellation:
    type: object
    required: [branch]
    additionalProperties: false
    properties:
      branch: {type: string}

  QualityScanCancellationFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: '#/schemas/QualityScanCancellation'}

  QualityReport:
    type: object
    required: [dir_path, branch, signal, geo_mean, file_count, parse_failed, skipped, scanned_at, metrics, tiles, rules]
    additionalProperties: false
    properties:
      dir_path: {type: string}
      branch: {type: string}
      signal: {type: integer}
      geo_mean: {type: number, format: double}
      file_count: {type: integer, description: Files that were measured.}
      parse_failed: {type: integer}
      skipped:
        type: object
        additionalProperties: {type: integer}
        description: 'Files that were not, by reason: `unparsable`, `binary`, `huge` or `unreadable`.'
      scanned_at: {type: string, format: date-time}
      metrics: {type: array, items: {$ref: quality.yaml#/schemas/QualityMetric}}
      tiles: {type: array, items: {$ref: quality.yaml#/schemas/QualityTile}}
      rules: {$ref: quality.yaml#/schemas/QualityVerdicts}

  QualityReportFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: '#/schemas/QualityReport'}

  QualityVerdictsFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: quality.yaml#/schemas/QualityVerdicts}

  QualityScanEnd:
    type: object
    required: [branch, ok]
    additionalProperties: false
    properties:
      branch: {type: string}
      ok: {type: boolean}
      error: {type: string}
      repo_too_large: {type: boolean}

  QualityScanEndFrame:
    type: object
    required: [type, channel_id, timestamp, data]
    additionalProperties: false
    properties:
      type: {type: string}
      channel_id: {type: string}
      timestamp: {type: integer, format: int64}
      data: {$ref: '#/schemas/QualityScanEnd'}
