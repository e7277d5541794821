// Made by tools/generate from openapi/loop. Do not edit.

import Foundation
@_exported import PilothouseCore

extension Loop {
  /// Follow changes as they happen.
  public func openEventSocket(channels: String? = nil) throws -> WebSocket<LoopEvent, LoopEventClientFrame> {
    var _call = Call("GET", "/api/ws")
    _call.query.append(("channels", channels))
    return try self.transport.socket(_call)
  }

  /// Use a terminal.
  public func openTerminalSocket() throws -> WebSocket<TerminalFrame, TerminalClientFrame> {
    let _call = Call("GET", "/api/ws/terminal")
    return try self.transport.socket(_call)
  }

  /// Receive an agent's messages.
  public func openAgentSocket(agentId: String, channelId: String) throws -> WebSocket<AgentMail, AgentMailClientFrame> {
    var _call = Call("GET", "/api/ws/agent-channel")
    _call.query.append(("agent_id", agentId))
    _call.query.append(("channel_id", channelId))
    return try self.transport.socket(_call)
  }

  /// Watch and work a browser.
  public func openBrowserSocket() throws -> WebSocket<BrowserFrame, BrowserClientFrame> {
    let _call = Call("GET", "/api/ws/browser")
    return try self.transport.socket(_call)
  }
}

public enum LoopEvent: IncomingFrame, Hashable {
  case channelCreated(ChannelNewsFrame)
  case channelDeleted(ChannelNewsFrame)
  case channelLocked(ChannelNewsFrame)
  case channelUpdated(CheckoutNewsFrame)
  case messageCreated(MessageFrame)
  case messageStreaming(StreamingFrame)
  case messageDeleted(MessageIdFrame)
  case messagesProcessed(MessageIdsFrame)
  case agentStatus(AgentStatusFrame)
  case agentActivity(AgentActivityFrame)
  case agentThinking(ThinkingFrame)
  case agentTodos(TodosFrame)
  case agentAskUser(QuestionsFrame)
  case agentExitPlan(PlanFrame)
  case gateApprovalRequested(GateApprovalFrame)
  case gateApprovalResolved(GateResolutionFrame)
  case containerRegistered(ContainerFrame)
  case containerStatusChanged(ContainerFrame)
  case containerRemoved(ContainerFrame)
  case agentInstanceRegistered(AgentInstanceFrame)
  case agentInstanceMetadata(AgentInstanceFrame)
  case agentInstanceUnregistered(AgentInstanceFrame)
  case workflowRunStarted(WorkflowNewsFrame)
  case workflowRunPaused(WorkflowNewsFrame)
  case workflowRunCompleted(WorkflowNewsFrame)
  case workflowNodeStarted(NodeNewsFrame)
  case workflowNodeCompleted(NodeNewsFrame)
  case playgroundUpdate(PlaygroundNewsFrame)
  case reviewComment(ReviewFindingFrame)
  case reviewStatus(ReviewNewsFrame)
  case ticketCreated(TicketNewsFrame)
  case ticketUpdated(TicketNewsFrame)
  case ticketDeleted(TicketNewsFrame)
  case taskCreated(TaskNewsFrame)
  case taskUpdated(TaskNewsFrame)
  case taskDeleted(TaskNewsFrame)
  case taskRunCompleted(TaskNewsFrame)
  case qualitySessionStarted(QualityScanStartFrame)
  case qualityScanProgress(QualityScanProgressFrame)
  case qualityScanCancelled(QualityScanCancellationFrame)
  case qualityScanned(QualityReportFrame)
  case qualityRulesViolated(QualityVerdictsFrame)
  case qualitySessionEnded(QualityScanEndFrame)
  case toolUse(ToolUseFrame)
  case toolResult(ToolResultFrame)
  case binary(Data)
  /// One that this version does not know, or cannot read.
  case unknown(name: String, data: String)

  public static func known(_ name: String, _ data: Data) throws -> Self? {
    switch name {
    case "channel.created": return Self.channelCreated(try data.decoded())
    case "channel.deleted": return Self.channelDeleted(try data.decoded())
    case "channel.locked": return Self.channelLocked(try data.decoded())
    case "channel.updated": return Self.channelUpdated(try data.decoded())
    case "message.created": return Self.messageCreated(try data.decoded())
    case "message.streaming": return Self.messageStreaming(try data.decoded())
    case "message.deleted": return Self.messageDeleted(try data.decoded())
    case "messages.processed": return Self.messagesProcessed(try data.decoded())
    case "agent.status": return Self.agentStatus(try data.decoded())
    case "agent.activity": return Self.agentActivity(try data.decoded())
    case "agent.thinking": return Self.agentThinking(try data.decoded())
    case "agent.todos": return Self.agentTodos(try data.decoded())
    case "agent.ask_user": return Self.agentAskUser(try data.decoded())
    case "agent.exit_plan": return Self.agentExitPlan(try data.decoded())
    case "gate.approval_requested": return Self.gateApprovalRequested(try data.decoded())
    case "gate.approval_resolved": return Self.gateApprovalResolved(try data.decoded())
    case "container.registered": return Self.containerRegistered(try data.decoded())
    case "container.status_changed": return Self.containerStatusChanged(try data.decoded())
    case "container.removed": return Self.containerRemoved(try data.decoded())
    case "agent_instance.registered": return Self.agentInstanceRegistered(try data.decoded())
    case "agent_instance.metadata": return Self.agentInstanceMetadata(try data.decoded())
    case "agent_instance.unregistered": return Self.agentInstanceUnregistered(try data.decoded())
    case "workflow.run_started": return Self.workflowRunStarted(try data.decoded())
    case "workflow.run_paused": return Self.workflowRunPaused(try data.decoded())
    case "workflow.run_completed": return Self.workflowRunCompleted(try data.decoded())
    case "workflow.node_started": return Self.workflowNodeStarted(try data.decoded())
    case "workflow.node_completed": return Self.workflowNodeCompleted(try data.decoded())
    case "playground.update": return Self.playgroundUpdate(try data.decoded())
    case "review.comment": return Self.reviewComment(try data.decoded())
    case "review.status": return Self.reviewStatus(try data.decoded())
    case "ticket.created": return Self.ticketCreated(try data.decoded())
    case "ticket.updated": return Self.ticketUpdated(try data.decoded())
    case "ticket.deleted": return Self.ticketDeleted(try data.decoded())
    case "task.created": return Self.taskCreated(try data.decoded())
    case "task.updated": return Self.taskUpdated(try data.decoded())
    case "task.deleted": return Self.taskDeleted(try data.decoded())
    case "task.run_completed": return Self.taskRunCompleted(try data.decoded())
    case "quality.session_started": return Self.qualitySessionStarted(try data.decoded())
    case "quality.scan_progress": return Self.qualityScanProgress(try data.decoded())
    case "quality.scan_cancelled": return Self.qualityScanCancelled(try data.decoded())
    case "quality.scanned": return Self.qualityScanned(try data.decoded())
    case "quality.rules_violated": return Self.qualityRulesViolated(try data.decoded())
    case "quality.session_ended": return Self.qualitySessionEnded(try data.decoded())
    case "tool.use": return Self.toolUse(try data.decoded())
    case "tool.result": return Self.toolResult(try data.decoded())
    default: return nil
    }
  }
}

public enum LoopEventClientFrame: OutgoingFrame, Hashable {
  case subscribe(SubscribeFrame)
  case binary(Data)

  public func encoded() throws -> RawFrame {
    switch self {
    case .subscribe(let frame): return try .json(frame, type: "subscribe")
    case .binary(let data): return .binary(data)
    }
  }
}

public enum TerminalFrame: IncomingFrame, Hashable {
  case created(TerminalStatusFrame)
  case attached(TerminalStatusFrame)
  case stopped(TerminalStatusFrame)
  case closed(TerminalStatusFrame)
  case error(TerminalErrorFrame)
  case binary(Data)
  /// One that this version does not know, or cannot read.
  case unknown(name: String, data: String)

  public static func known(_ name: String, _ data: Data) throws -> Self? {
    switch name {
    case "created": return Self.created(try data.decoded())
    case "attached": return Self.attached(try data.decoded())
    case "stopped": return Self.stopped(try data.decoded())
    case "closed": return Self.closed(try data.decoded())
    case "error": return Self.error(try data.decoded())
    default: return nil
    }
  }
}

public enum TerminalClientFrame: OutgoingFrame, Hashable {
  case create(CreateTerminalFrame)
  case attach(AttachTerminalFrame)
  case input(TerminalInputFrame)
  case resize(ResizeTerminalFrame)
  case close(EndTerminalFrame)
  case stop(EndTerminalFrame)
  case kill(KillTerminalsFrame)
  case binary(Data)

  public func encoded() throws -> RawFrame {
    switch self {
    case .create(let frame): return try .json(frame, type: "create")
    case .attach(let frame): return try .json(frame, type: "attach")
    case .input(let frame): return try .json(frame, type: "input")
    case .resize(let frame): return try .json(frame, type: "resize")
    case .close(let frame): return try .json(frame, type: "close")
    case .stop(let frame): return try .json(frame, type: "stop")
    case .kill(let frame): return try .json(frame, type: "kill")
    case .binary(let data): return .binary(data)
    }
  }
}

public enum AgentMail: IncomingFrame, Hashable {
  case message(AgentMessage)
  case binary(Data)
  /// One that this version does not know, or cannot read.
  case unknown(name: String, data: String)

  public static func known(_ name: String, _ data: Data) throws -> Self? {
    switch name {
    case "message": return Self.message(try data.decoded())
    default: return nil
    }
  }
}

public enum AgentMailClientFrame: OutgoingFrame, Hashable {
  case binary(Data)

  public func encoded() throws -> RawFrame {
    switch self {
    case .binary(let data): return .binary(data)
    }
  }
}

public enum BrowserFrame: IncomingFrame, Hashable {
  case started(BrowserStatusFrame)
  case stopped(BrowserStatusFrame)
  case tabs(BrowserTabsFrame)
  case tabSwitched(BrowserTabFrame)
  case tabCreated(BrowserTabFrame)
  case tabClosed(BrowserTabFrame)
  case error(BrowserErrorFrame)
  case binary(Data)
  /// One that this version does not know, or cannot read.
  case unknown(name: String, data: String)

  public static func known(_ name: String, _ data: Data) throws -> Self? {
    switch name {
    case "started": return Self.started(try data.decoded())
    case "stopped": return Self.stopped(try data.decoded())
    case "tabs": return Self.tabs(try data.decoded())
    case "tab_switched": return Self.tabSwitched(try data.decoded())
    case "tab_created": return Self.tabCreated(try data.decoded())
    case "tab_closed": return Self.tabClosed(try data.decoded())
    case "error": return Self.error(try data.decoded())
    default: return nil
    }
  }
}

public enum BrowserClientFrame: OutgoingFrame, Hashable {
  case start(StartBrowserFrame)
  case stop(StopBrowserFrame)
  case screencast(ScreencastFrame)
  case input(BrowserInputFrame)
  case binary(Data)

  public func encoded() throws -> RawFrame {
    switch self {
    case .start(let frame): return try .json(frame, type: "start")
    case .stop(let frame): return try .json(frame, type: "stop")
    case .screencast(let frame): return try .json(frame, type: "screencast")
    case .input(let frame): return try .json(frame, type: "input")
    case .binary(let data): return .binary(data)
    }
  }
}
