paths:
  Socket:
    get:
      operationId: openEventSocket
      tags: [Events]
      summary: Follow changes as they happen
      description: >-
        A WebSocket of JSON text frames, with no replay. A `subscribe` frame replaces the choice of channels. News of
        tasks, workflows, tickets, containers, playgrounds and git reaches every socket.
      security: [{loopToken: [loop]}]
      x-frames:
        name: LoopEvent
        subprotocol: loop
        client:
          subscribe: {$ref: '#/schemas/SubscribeFrame'}
        server:
          channel.created: {$ref: chat_frames.yaml#/schemas/ChannelNewsFrame}
          channel.deleted: {$ref: chat_frames.yaml#/schemas/ChannelNewsFrame}
          channel.locked: {$ref: chat_frames.yaml#/schemas/ChannelNewsFrame}
          channel.updated: {$ref: diffs.yaml#/schemas/CheckoutNewsFrame}
          message.created: {$ref: chat_frames.yaml#/schemas/MessageFrame}
          message.streaming: {$ref: chat_frames.yaml#/schemas/StreamingFrame}
          message.deleted: {$ref: chat_frames.yaml#/schemas/MessageIdFrame}
          messages.processed: {$ref: chat_frames.yaml#/schemas/MessageIdsFrame}
          agent.status: {$ref: chat_frames.yaml#/schemas/AgentStatusFrame}
          agent.activity: {$ref: chat_frames.yaml#/schemas/AgentActivityFrame}
          agent.thinking: {$ref: chat_frames.yaml#/schemas/ThinkingFrame}
          agent.todos: {$ref: chat_frames.yaml#/schemas/TodosFrame}
          agent.ask_user: {$ref: chat_frames.yaml#/schemas/QuestionsFrame}
          agent.exit_plan: {$ref: chat_frames.yaml#/schemas/PlanFrame}
          gate.approval_requested: {$ref: 'gate.yaml#/schemas/GateApprovalFrame'}
          gate.approval_resolved: {$ref: 'gate.yaml#/schemas/GateResolutionFrame'}
          container.registered: {$ref: containers.yaml#/schemas/ContainerFrame}
          container.status_changed: {$ref: containers.yaml#/schemas/ContainerFrame}
          container.removed: {$ref: containers.yaml#/schemas/ContainerFrame}
          agent_instance.registered: {$ref: agents.yaml#/schemas/AgentInstanceFrame}
          agent_instance.metadata: {$ref: agents.yaml#/schemas/AgentInstanceFrame}
          agent_instance.unregistered: {$ref: agents.yaml#/schemas/AgentInstanceFrame}
          workflow.run_started: {$ref: 'workflow_runs.yaml#/schemas/WorkflowNewsFrame'}
          workflow.run_paused: {$ref: 'workflow_runs.yaml#/schemas/WorkflowNewsFrame'}
          workflow.run_completed: {$ref: 'workflow_runs.yaml#/schemas/WorkflowNewsFrame'}
          workflow.node_started: {$ref: 'workflow_runs.yaml#/schemas/NodeNewsFrame'}
          workflow.node_completed: {$ref: 'workflow_runs.yaml#/schemas/NodeNewsFrame'}
          playground.update: {$ref: playground.yaml#/schemas/PlaygroundNewsFrame}
          review.comment: {$ref: review.yaml#/schemas/ReviewFindingFrame}
          review.status: {$ref: review.yaml#/schemas/ReviewNewsFrame}
          ticket.created: {$ref: tickets.yaml#/schemas/TicketNewsFrame}
          ticket.updated: {$ref: tickets.yaml#/schemas/TicketNewsFrame}
          ticket.deleted: {$ref: tickets.yaml#/schemas/TicketNewsFrame}
          task.created: {$ref: tasks.yaml#/schemas/TaskNewsFrame}
          task.updated: {$ref: tasks.yaml#/schemas/TaskNewsFrame}
          task.deleted: {$ref: tasks.yaml#/schemas/TaskNewsFrame}
          task.run_completed: {$ref: tasks.yaml#/schemas/TaskNewsFrame}
          quality.session_started: {$ref: quality_frames.yaml#/schemas/QualityScanStartFrame}
          quality.scan_progress: {$ref: quality_frames.yaml#/schemas/QualityScanProgressFrame}
          quality.scan_cancelled: {$ref: quality_frames.yaml#/schemas/QualityScanCancellationFrame}
          quality.scanned: {$ref: quality_frames.yaml#/schemas/QualityReportFrame}
          quality.rules_violated: {$ref: quality_frames.yaml#/schemas/QualityVerdictsFrame}
          quality.session_ended: {$ref: quality_frames.yaml#/schemas/QualityScanEndFrame}
          tool.use: {$ref: chat_frames.yaml#/schemas/ToolUseFrame}
          tool.result: {$ref: chat_frames.yaml#/schemas/ToolResultFrame}
      parameters:
        - name: channels
          in: query
          schema: {type: string}
          example: 5f2c9a7e1b3d4c60
          description: 'Only these, with commas between. Empty means all.'
      responses:
        '101': {description: The socket is open.}
        '400': {$ref: errors.yaml#/responses/BadRequest}
        '401': {$ref: errors.yaml#/responses/Unauthorized}
        '403': {$ref: errors.yaml#/responses/Forbidden}
        '429': {$ref: errors.yaml#/responses/RateLimited}
        5XX: {$ref: errors.yaml#/responses/ServerFault}

schemas:
  SubscribeFrame:
    type: object
    required: [type]
    additionalProperties: true
    properties:
      type: {type: string, const: subscribe}
      channels: {type: [array, 'null'], items: {type: string}}
