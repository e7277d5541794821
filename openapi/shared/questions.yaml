# What an agent asks a person to choose from. Sophon and Loop show it alike.
schemas:
  Question:
    type: object
    required: [question, header, multi_select, options]
    additionalProperties: false
    properties:
      question: {type: string}
      header: {type: string}
      multi_select: {type: boolean}
      options: {type: array, items: {$ref: '#/schemas/QuestionOption'}}

  QuestionOption:
    type: object
    required: [label, description]
    additionalProperties: false
    properties:
      label: {type: string}
      description: {type: string}
