// Made by tools/generate from openapi/loop. Do not edit.
package pilothouse.loop

import okio.ByteString
import pilothouse.Framing
import pilothouse.PilothouseJson
import pilothouse.decodeOrNull

sealed interface AgentMail {
    data class Message(val data: pilothouse.loop.AgentMessage) : AgentMail

    data class Binary(val bytes: ByteString) : AgentMail

    /** A frame that this SDK does not know, or cannot read. */
    data class Unknown(val type: String, val text: String) : AgentMail

    /** What a client may send. */
    sealed interface Outgoing
}

private fun decodeAgentMail(type: String, text: String): AgentMail = when (type) {
    "message" -> decodeOrNull(AgentMessage.serializer(), text)?.let { AgentMail.Message(it) }
    else -> null
} ?: AgentMail.Unknown(type, text)

private fun encodeAgentMail(frame: AgentMail.Outgoing): String = error("This socket takes no text: $frame")

internal val framingOfAgentMail = Framing(::decodeAgentMail, AgentMail::Binary, ::encodeAgentMail)

sealed interface BrowserFrame {
    data class Started(val data: pilothouse.loop.BrowserStatusFrame) : BrowserFrame
    data class Stopped(val data: pilothouse.loop.BrowserStatusFrame) : BrowserFrame
    data class Tabs(val data: pilothouse.loop.BrowserTabsFrame) : BrowserFrame
    data class TabSwitched(val data: pilothouse.loop.BrowserTabFrame) : BrowserFrame
    data class TabCreated(val data: pilothouse.loop.BrowserTabFrame) : BrowserFrame
    data class TabClosed(val data: pilothouse.loop.BrowserTabFrame) : BrowserFrame
    data class Error(val data: pilothouse.loop.BrowserErrorFrame) : BrowserFrame

    data class Binary(val bytes: ByteString) : BrowserFrame

    /** A frame that this SDK does not know, or cannot read. */
    data class Unknown(val type: String, val text: String) : BrowserFrame

    /** What a client may send. */
    sealed interface Outgoing
}

private fun decodeBrowserFrame(type: String, text: String): BrowserFrame = when (type) {
    "started" -> decodeOrNull(BrowserStatusFrame.serializer(), text)?.let { BrowserFrame.Started(it) }
    "stopped" -> decodeOrNull(BrowserStatusFrame.serializer(), text)?.let { BrowserFrame.Stopped(it) }
    "tabs" -> decodeOrNull(BrowserTabsFrame.serializer(), text)?.let { BrowserFrame.Tabs(it) }
    "tab_switched" -> decodeOrNull(BrowserTabFrame.serializer(), text)?.let { BrowserFrame.TabSwitched(it) }
    "tab_created" -> decodeOrNull(BrowserTabFrame.serializer(), text)?.let { BrowserFrame.TabCreated(it) }
    "tab_closed" -> decodeOrNull(BrowserTabFrame.serializer(), text)?.let { BrowserFrame.TabClosed(it) }
    "error" -> decodeOrNull(BrowserErrorFrame.serializer(), text)?.let { BrowserFrame.Error(it) }
    else -> null
} ?: BrowserFrame.Unknown(type, text)

private fun encodeBrowserFrame(frame: BrowserFrame.Outgoing): String = when (frame) {
    is BrowserInputFrame -> PilothouseJson.encodeToString(BrowserInputFrame.serializer(), frame)
    is ScreencastFrame -> PilothouseJson.encodeToString(ScreencastFrame.serializer(), frame)
    is StartBrowserFrame -> PilothouseJson.encodeToString(StartBrowserFrame.serializer(), frame)
    is StopBrowserFrame -> PilothouseJson.encodeToString(StopBrowserFrame.serializer(), frame)
}

internal val framingOfBrowserFrame = Framing(::decodeBrowserFrame, BrowserFrame::Binary, ::encodeBrowserFrame)

sealed interface LoopEvent {
    data class ChannelCreated(val data: pilothouse.loop.ChannelNewsFrame) : LoopEvent
    data class ChannelDeleted(val data: pilothouse.loop.ChannelNewsFrame) : LoopEvent
    data class ChannelLocked(val data: pilothouse.loop.ChannelNewsFrame) : LoopEvent
    data class ChannelUpdated(val data: pilothouse.loop.CheckoutNewsFrame) : LoopEvent
    data class MessageCreated(val data: pilothouse.loop.MessageFrame) : LoopEvent
    data class MessageStreaming(val data: pilothouse.loop.StreamingFrame) : LoopEvent
    data class MessageDeleted(val data: pilothouse.loop.MessageIdFrame) : LoopEvent
    data class MessagesProcessed(val data: pilothouse.loop.MessageIdsFrame) : LoopEvent
    data class AgentStatus(val data: pilothouse.loop.AgentStatusFrame) : LoopEvent
    data class AgentActivity(val data: pilothouse.loop.AgentActivityFrame) : LoopEvent
    data class AgentThinking(val data: pilothouse.loop.ThinkingFrame) : LoopEvent
    data class AgentTodos(val data: pilothouse.loop.TodosFrame) : LoopEvent
    data class AgentAskUser(val data: pilothouse.loop.QuestionsFrame) : LoopEvent
    data class AgentExitPlan(val data: pilothouse.loop.PlanFrame) : LoopEvent
    data class GateApprovalRequested(val data: pilothouse.loop.GateApprovalFrame) : LoopEvent
    data class GateApprovalResolved(val data: pilothouse.loop.GateResolutionFrame) : LoopEvent
    data class ContainerRegistered(val data: pilothouse.loop.ContainerFrame) : LoopEvent
    data class ContainerStatusChanged(val data: pilothouse.loop.ContainerFrame) : LoopEvent
    data class ContainerRemoved(val data: pilothouse.loop.ContainerFrame) : LoopEvent
    data class AgentInstanceRegistered(val data: pilothouse.loop.AgentInstanceFrame) : LoopEvent
    data class AgentInstanceMetadata(val data: pilothouse.loop.AgentInstanceFrame) : LoopEvent
    data class AgentInstanceUnregistered(val data: pilothouse.loop.AgentInstanceFrame) : LoopEvent
    data class WorkflowRunStarted(val data: pilothouse.loop.WorkflowNewsFrame) : LoopEvent
    data class WorkflowRunPaused(val data: pilothouse.loop.WorkflowNewsFrame) : LoopEvent
    data class WorkflowRunCompleted(val data: pilothouse.loop.WorkflowNewsFrame) : LoopEvent
    data class WorkflowNodeStarted(val data: pilothouse.loop.NodeNewsFrame) : LoopEvent
    data class WorkflowNodeCompleted(val data: pilothouse.loop.NodeNewsFrame) : LoopEvent
    data class PlaygroundUpdate(val data: pilothouse.loop.PlaygroundNewsFrame) : LoopEvent
    data class ReviewComment(val data: pilothouse.loop.ReviewFindingFrame) : LoopEvent
    data class ReviewStatus(val data: pilothouse.loop.ReviewNewsFrame) : LoopEvent
    data class TicketCreated(val data: pilothouse.loop.TicketNewsFrame) : LoopEvent
    data class TicketUpdated(val data: pilothouse.loop.TicketNewsFrame) : LoopEvent
    data class TicketDeleted(val data: pilothouse.loop.TicketNewsFrame) : LoopEvent
    data class TaskCreated(val data: pilothouse.loop.TaskNewsFrame) : LoopEvent
    data class TaskUpdated(val data: pilothouse.loop.TaskNewsFrame) : LoopEvent
    data class TaskDeleted(val data: pilothouse.loop.TaskNewsFrame) : LoopEvent
    data class TaskRunCompleted(val data: pilothouse.loop.TaskNewsFrame) : LoopEvent
    data class QualitySessionStarted(val data: pilothouse.loop.QualityScanStartFrame) : LoopEvent
    data class QualityScanProgress(val data: pilothouse.loop.QualityScanProgressFrame) : LoopEvent
    data class QualityScanCancelled(val data: pilothouse.loop.QualityScanCancellationFrame) : LoopEvent
    data class QualityScanned(val data: pilothouse.loop.QualityReportFrame) : LoopEvent
    data class QualityRulesViolated(val data: pilothouse.loop.QualityVerdictsFrame) : LoopEvent
    data class QualitySessionEnded(val data: pilothouse.loop.QualityScanEndFrame) : LoopEvent
    data class ToolUse(val data: pilothouse.loop.ToolUseFrame) : LoopEvent
    data class ToolResult(val data: pilothouse.loop.ToolResultFrame) : LoopEvent

    data class Binary(val bytes: ByteString) : LoopEvent

    /** A frame that this SDK does not know, or cannot read. */
    data class Unknown(val type: String, val text: String) : LoopEvent

    /** What a client may send. */
    sealed interface Outgoing
}

private fun decodeLoopEvent(type: String, text: String): LoopEvent = when (type) {
    "channel.created" -> decodeOrNull(ChannelNewsFrame.serializer(), text)?.let { LoopEvent.ChannelCreated(it) }
    "channel.deleted" -> decodeOrNull(ChannelNewsFrame.serializer(), text)?.let { LoopEvent.ChannelDeleted(it) }
    "channel.locked" -> decodeOrNull(ChannelNewsFrame.serializer(), text)?.let { LoopEvent.ChannelLocked(it) }
    "channel.updated" -> decodeOrNull(CheckoutNewsFrame.serializer(), text)?.let { LoopEvent.ChannelUpdated(it) }
    "message.created" -> decodeOrNull(MessageFrame.serializer(), text)?.let { LoopEvent.MessageCreated(it) }
    "message.streaming" -> decodeOrNull(StreamingFrame.serializer(), text)?.let { LoopEvent.MessageStreaming(it) }
    "message.deleted" -> decodeOrNull(MessageIdFrame.serializer(), text)?.let { LoopEvent.MessageDeleted(it) }
    "messages.processed" -> decodeOrNull(MessageIdsFrame.serializer(), text)?.let { LoopEvent.MessagesProcessed(it) }
    "agent.status" -> decodeOrNull(AgentStatusFrame.serializer(), text)?.let { LoopEvent.AgentStatus(it) }
    "agent.activity" -> decodeOrNull(AgentActivityFrame.serializer(), text)?.let { LoopEvent.AgentActivity(it) }
    "agent.thinking" -> decodeOrNull(ThinkingFrame.serializer(), text)?.let { LoopEvent.AgentThinking(it) }
    "agent.todos" -> decodeOrNull(TodosFrame.serializer(), text)?.let { LoopEvent.AgentTodos(it) }
    "agent.ask_user" -> decodeOrNull(QuestionsFrame.serializer(), text)?.let { LoopEvent.AgentAskUser(it) }
    "agent.exit_plan" -> decodeOrNull(PlanFrame.serializer(), text)?.let { LoopEvent.AgentExitPlan(it) }
    "gate.approval_requested" -> decodeOrNull(GateApprovalFrame.serializer(), text)?.let { LoopEvent.GateApprovalRequested(it) }
    "gate.approval_resolved" -> decodeOrNull(GateResolutionFrame.serializer(), text)?.let { LoopEvent.GateApprovalResolved(it) }
    "container.registered" -> decodeOrNull(ContainerFrame.serializer(), text)?.let { LoopEvent.ContainerRegistered(it) }
    "container.status_changed" -> decodeOrNull(ContainerFrame.serializer(), text)?.let { LoopEvent.ContainerStatusChanged(it) }
    "container.removed" -> decodeOrNull(ContainerFrame.serializer(), text)?.let { LoopEvent.ContainerRemoved(it) }
    "agent_instance.registered" -> decodeOrNull(AgentInstanceFrame.serializer(), text)?.let { LoopEvent.AgentInstanceRegistered(it) }
    "agent_instance.metadata" -> decodeOrNull(AgentInstanceFrame.serializer(), text)?.let { LoopEvent.AgentInstanceMetadata(it) }
    "agent_instance.unregistered" -> decodeOrNull(AgentInstanceFrame.serializer(), text)?.let { LoopEvent.AgentInstanceUnregistered(it) }
    "workflow.run_started" -> decodeOrNull(WorkflowNewsFrame.serializer(), text)?.let { LoopEvent.WorkflowRunStarted(it) }
    "workflow.run_paused" -> decodeOrNull(WorkflowNewsFrame.serializer(), text)?.let { LoopEvent.WorkflowRunPaused(it) }
    "workflow.run_completed" -> decodeOrNull(WorkflowNewsFrame.serializer(), text)?.let { LoopEvent.WorkflowRunCompleted(it) }
    "workflow.node_started" -> decodeOrNull(NodeNewsFrame.serializer(), text)?.let { LoopEvent.WorkflowNodeStarted(it) }
    "workflow.node_completed" -> decodeOrNull(NodeNewsFrame.serializer(), text)?.let { LoopEvent.WorkflowNodeCompleted(it) }
    "playground.update" -> decodeOrNull(PlaygroundNewsFrame.serializer(), text)?.let { LoopEvent.PlaygroundUpdate(it) }
    "review.comment" -> decodeOrNull(ReviewFindingFrame.serializer(), text)?.let { LoopEvent.ReviewComment(it) }
    "review.status" -> decodeOrNull(ReviewNewsFrame.serializer(), text)?.let { LoopEvent.ReviewStatus(it) }
    "ticket.created" -> decodeOrNull(TicketNewsFrame.serializer(), text)?.let { LoopEvent.TicketCreated(it) }
    "ticket.updated" -> decodeOrNull(TicketNewsFrame.serializer(), text)?.let { LoopEvent.TicketUpdated(it) }
    "ticket.deleted" -> decodeOrNull(TicketNewsFrame.serializer(), text)?.let { LoopEvent.TicketDeleted(it) }
    "task.created" -> decodeOrNull(TaskNewsFrame.serializer(), text)?.let { LoopEvent.TaskCreated(it) }
    "task.updated" -> decodeOrNull(TaskNewsFrame.serializer(), text)?.let { LoopEvent.TaskUpdated(it) }
    "task.deleted" -> decodeOrNull(TaskNewsFrame.serializer(), text)?.let { LoopEvent.TaskDeleted(it) }
    "task.run_completed" -> decodeOrNull(TaskNewsFrame.serializer(), text)?.let { LoopEvent.TaskRunCompleted(it) }
    "quality.session_started" -> decodeOrNull(QualityScanStartFrame.serializer(), text)?.let { LoopEvent.QualitySessionStarted(it) }
    "quality.scan_progress" -> decodeOrNull(QualityScanProgressFrame.serializer(), text)?.let { LoopEvent.QualityScanProgress(it) }
    "quality.scan_cancelled" -> decodeOrNull(QualityScanCancellationFrame.serializer(), text)?.let { LoopEvent.QualityScanCancelled(it) }
    "quality.scanned" -> decodeOrNull(QualityReportFrame.serializer(), text)?.let { LoopEvent.QualityScanned(it) }
    "quality.rules_violated" -> decodeOrNull(QualityVerdictsFrame.serializer(), text)?.let { LoopEvent.QualityRulesViolated(it) }
    "quality.session_ended" -> decodeOrNull(QualityScanEndFrame.serializer(), text)?.let { LoopEvent.QualitySessionEnded(it) }
    "tool.use" -> decodeOrNull(ToolUseFrame.serializer(), text)?.let { LoopEvent.ToolUse(it) }
    "tool.result" -> decodeOrNull(ToolResultFrame.serializer(), text)?.let { LoopEvent.ToolResult(it) }
    else -> null
} ?: LoopEvent.Unknown(type, text)

private fun encodeLoopEvent(frame: LoopEvent.Outgoing): String = when (frame) {
    is SubscribeFrame -> PilothouseJson.encodeToString(SubscribeFrame.serializer(), frame)
}

internal val framingOfLoopEvent = Framing(::decodeLoopEvent, LoopEvent::Binary, ::encodeLoopEvent)

sealed interface TerminalFrame {
    data class Created(val data: pilothouse.loop.TerminalStatusFrame) : TerminalFrame
    data class Attached(val data: pilothouse.loop.TerminalStatusFrame) : TerminalFrame
    data class Stopped(val data: pilothouse.loop.TerminalStatusFrame) : TerminalFrame
    data class Closed(val data: pilothouse.loop.TerminalStatusFrame) : TerminalFrame
    data class Error(val data: pilothouse.loop.TerminalErrorFrame) : TerminalFrame

    data class Binary(val bytes: ByteString) : TerminalFrame

    /** A frame that this SDK does not know, or cannot read. */
    data class Unknown(val type: String, val text: String) : TerminalFrame

    /** What a client may send. */
    sealed interface Outgoing
}

private fun decodeTerminalFrame(type: String, text: String): TerminalFrame = when (type) {
    "created" -> decodeOrNull(TerminalStatusFrame.serializer(), text)?.let { TerminalFrame.Created(it) }
    "attached" -> decodeOrNull(TerminalStatusFrame.serializer(), text)?.let { TerminalFrame.Attached(it) }
    "stopped" -> decodeOrNull(TerminalStatusFrame.serializer(), text)?.let { TerminalFrame.Stopped(it) }
    "closed" -> decodeOrNull(TerminalStatusFrame.serializer(), text)?.let { TerminalFrame.Closed(it) }
    "error" -> decodeOrNull(TerminalErrorFrame.serializer(), text)?.let { TerminalFrame.Error(it) }
    else -> null
} ?: TerminalFrame.Unknown(type, text)

private fun encodeTerminalFrame(frame: TerminalFrame.Outgoing): String = when (frame) {
    is AttachTerminalFrame -> PilothouseJson.encodeToString(AttachTerminalFrame.serializer(), frame)
    is CreateTerminalFrame -> PilothouseJson.encodeToString(CreateTerminalFrame.serializer(), frame)
    is EndTerminalFrame -> PilothouseJson.encodeToString(EndTerminalFrame.serializer(), frame)
    is KillTerminalsFrame -> PilothouseJson.encodeToString(KillTerminalsFrame.serializer(), frame)
    is ResizeTerminalFrame -> PilothouseJson.encodeToString(ResizeTerminalFrame.serializer(), frame)
    is TerminalInputFrame -> PilothouseJson.encodeToString(TerminalInputFrame.serializer(), frame)
}

internal val framingOfTerminalFrame = Framing(::decodeTerminalFrame, TerminalFrame::Binary, ::encodeTerminalFrame)
