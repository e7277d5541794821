// Made by tools/generate from openapi/loop. Do not edit.
package pilothouse.loop

import kotlinx.serialization.Required
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.JsonElement

@Serializable
data class AgentActivity(
    val activity: Activity,
    val model: String? = null,
    val description: String? = null,
) {
    @JvmInline
    @Serializable
    value class Activity(val value: String) {
        override fun toString() = value

        companion object {
            val MODEL = Activity("model")
            val SUBAGENT_STARTED = Activity("subagent_started")
            val SUBAGENT_PROGRESS = Activity("subagent_progress")
            val COMPACTING = Activity("compacting")
        }
    }
}

@Serializable
data class AgentActivityFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: AgentActivity,
)

@Serializable
data class AgentChange(
    @SerialName("channel_id") val channelId: String,
    val name: String? = null,
    val status: String? = null,
    @SerialName("work_summary") val workSummary: String? = null,
)

/** Where one run or one agent terminal happens. */
@Serializable
data class AgentContainer(
    /** The engine's id. */
    @SerialName("container_id") val containerId: String,
    @SerialName("channel_id") val channelId: String,
    /** A run's is `agent`, and a terminal's is `shell`. */
    val type: Type,
    val status: Status,
    @SerialName("container_name") val containerName: String,
    @SerialName("created_at") val createdAt: String,
    @SerialName("updated_at") val updatedAt: String,
    /** Set once its program has ended. */
    @SerialName("remove_at") val removeAt: String? = null,
) {
    @JvmInline
    @Serializable
    value class Type(val value: String) {
        override fun toString() = value

        companion object {
            val AGENT = Type("agent")
            val SHELL = Type("shell")
            val CHROME = Type("chrome")
        }
    }
    @JvmInline
    @Serializable
    value class Status(val value: String) {
        override fun toString() = value

        companion object {
            val RUNNING = Status("running")
            val STOPPED = Status("stopped")
            val PENDING_REMOVAL = Status("pending-removal")
        }
    }
}

@Serializable
data class AgentInfo(
    @SerialName("agent_id") val agentId: String,
    @SerialName("channel_id") val channelId: String,
    @SerialName("session_id") val sessionId: String,
    val name: String,
    val status: String,
    @SerialName("work_summary") val workSummary: String,
    @SerialName("created_at") val createdAt: String,
    @SerialName("updated_at") val updatedAt: String,
)

@Serializable
data class AgentInstanceFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: AgentInfo,
)

@Serializable
data class AgentMessage(
    @SerialName("from_agent_id") val fromAgentId: String,
    val content: String,
    val timestamp: String,
)

@Serializable
data class AgentMessageRequest(
    @SerialName("channel_id") val channelId: String,
    @SerialName("from_agent_id") val fromAgentId: String? = null,
    val content: String,
)

@Serializable
data class AgentRegistration(
    @SerialName("channel_id") val channelId: String,
    @SerialName("agent_id") val agentId: String,
    val name: String? = null,
    /** `idle` if it is left out. */
    val status: String? = null,
    @SerialName("session_id") val sessionId: String? = null,
)

@Serializable
data class AgentSession(
    @SerialName("session_id") val sessionId: String,
    @SerialName("last_modified") val lastModified: String,
    @SerialName("last_message") val lastMessage: String,
)

@Serializable
data class AgentSessionList(
    @SerialName("current_session_id") val currentSessionId: String,
    val sessions: List<AgentSession>,
    /** Those that its threads use. */
    @SerialName("imported_session_ids") val importedSessionIds: List<String>,
)

@Serializable
data class AgentStatus(
    val status: Status,
    @SerialName("run_id") val runId: String,
    @SerialName("msg_id") val msgId: String,
    @SerialName("trigger_content") val triggerContent: String? = null,
    /** What asked for the run, if no person did. */
    val trigger: String? = null,
    @SerialName("thread_id") val threadId: String? = null,
    val error: String? = null,
    @SerialName("duration_ms") val durationMs: Long? = null,
    @SerialName("num_turns") val numTurns: Long? = null,
    @SerialName("stop_reason") val stopReason: String? = null,
    val model: String? = null,
) {
    @JvmInline
    @Serializable
    value class Status(val value: String) {
        override fun toString() = value

        companion object {
            val RUNNING = Status("running")
            val COMPLETED = Status("completed")
            val ERROR = Status("error")
        }
    }
}

@Serializable
data class AgentStatusFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: AgentStatus,
)

/** The reply is `attached`, then the last 1 MiB of output, then live output. */
@Serializable
data class AttachTerminalFrame(
    @Required val type: String = "attach",
    @SerialName("session_id") val sessionId: String,
) : TerminalFrame.Outgoing

@Serializable
data class AuditFile(
    val date: String,
    val size: Long,
    @SerialName("last_modified") val lastModified: String,
)

@Serializable
data class AuditFileList(
    val files: List<AuditFile>,
    val total: Long,
)

@Serializable
data class BranchChoice(
    val branch: String,
)

@Serializable
data class BranchList(
    val branches: List<String>,
    /** Empty when detached. */
    val current: String,
    val worktrees: List<Worktree>,
)

@Serializable
data class BranchRequest(
    val name: String,
    /** Where it starts; `HEAD` if left out. */
    val from: String? = null,
)

@Serializable
data class Channel(
    @SerialName("channel_id") val channelId: String,
    val name: String,
    @SerialName("dir_path") val dirPath: String,
    /** Empty unless it is a thread. */
    @SerialName("parent_id") val parentId: String,
    val platform: String,
    /** The agent's own id for the conversation. Empty before the first run. */
    @SerialName("session_id") val sessionId: String,
    val active: Boolean,
    @SerialName("container_running") val containerRunning: Boolean,
    @SerialName("agent_running") val agentRunning: Boolean,
    /** Empty outside a git checkout. */
    val branch: String,
    val commit: String,
    @SerialName("diff_additions") val diffAdditions: Long,
    @SerialName("diff_deletions") val diffDeletions: Long,
    val worktree: Boolean,
    val locked: Boolean,
)

/** When a thread is made, the frame's own `channel_id` is its parent's. */
@Serializable
data class ChannelNews(
    @SerialName("channel_id") val channelId: String,
    val locked: Boolean,
)

@Serializable
data class ChannelNewsFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: ChannelNews,
)

@Serializable
data class ChannelRequest(
    val name: String,
    @SerialName("author_id") val authorId: String? = null,
    /** A channel whose platform to use. */
    @SerialName("channel_id") val channelId: String? = null,
    val platform: Platform? = null,
) {
    @JvmInline
    @Serializable
    value class Platform(val value: String) {
        override fun toString() = value

        companion object {
            val LOCAL = Platform("local")
            val DISCORD = Platform("discord")
            val SLACK = Platform("slack")
        }
    }
}

@Serializable
data class CheckoutNews(
    @SerialName("channel_id") val channelId: String,
    val branch: String,
    val commit: String,
    @SerialName("diff_additions") val diffAdditions: Long,
    @SerialName("diff_deletions") val diffDeletions: Long,
)

@Serializable
data class CheckoutNewsFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: CheckoutNews,
)

@Serializable
data class Commit(
    val hash: String,
    val short: String,
    val subject: String,
    val author: String,
    /** As in `2026-03-30 14:22:01 +0000`. */
    val date: String,
)

@Serializable
data class CommitList(
    val commits: List<Commit>,
)

@Serializable
data class ConfigFile(
    /** Where it is, or would be. */
    val path: String,
    /** Its text. Empty if there is no file. */
    val raw: String,
    /** What it says. Empty if it is missing or cannot be parsed. */
    val config: Map<String, JsonElement>,
    /** The same, but null in those cases. */
    val content: Map<String, JsonElement>? = null,
    /** Why it cannot be used. */
    val error: String? = null,
)

@Serializable
data class ConfigSchema(
    val type: String,
    /** A schema for each key. */
    val properties: Map<String, JsonElement>,
)

/** Give `raw` or `content`. */
@Serializable
data class ConfigText(
    /** HJSON, of at most 1 MiB. */
    val raw: String? = null,
    /** Another name for `raw`. */
    val content: String? = null,
)

/** A container was made, ended or was removed. */
@Serializable
data class ContainerFrame(
    val type: Type,
    @SerialName("channel_id") val channelId: String,
    val data: AgentContainer,
    val timestamp: Long,
) {
    @JvmInline
    @Serializable
    value class Type(val value: String) {
        override fun toString() = value

        companion object {
            val CONTAINER_REGISTERED = Type("container.registered")
            val CONTAINER_STATUS_CHANGED = Type("container.status_changed")
            val CONTAINER_REMOVED = Type("container.removed")
        }
    }
}

/** Starts a terminal and attaches to it. The reply is `created`. */
@Serializable
data class CreateTerminalFrame(
    @Required val type: String = "create",
    @SerialName("channel_id") val channelId: String? = null,
    /** A running container to enter, in place of a channel. */
    @SerialName("container_id") val containerId: String? = null,
    /** `agent`, the default, or `host`. */
    val target: String? = null,
    /** A program and its arguments. The default is the agent, or on the host a login shell. */
    val cmd: List<String>? = null,
    /** None or 0 means 24. */
    val rows: Long? = null,
    /** None or 0 means 80. */
    val cols: Long? = null,
) : TerminalFrame.Outgoing

/** The four partial patches are left out between branches. */
@Serializable
data class Diff(
    /** By path, and then conflict, staged, unstaged, untracked. */
    val files: List<DiffFile>,
    val diff: String,
    @SerialName("staged_diff") val stagedDiff: String? = null,
    @SerialName("unstaged_diff") val unstagedDiff: String? = null,
    @SerialName("untracked_diff") val untrackedDiff: String? = null,
    @SerialName("conflict_diff") val conflictDiff: String? = null,
    @SerialName("total_additions") val totalAdditions: Long,
    @SerialName("total_deletions") val totalDeletions: Long,
)

@Serializable
data class DiffFile(
    /** Relative to the repository's top. */
    val path: String,
    /** Before a rename. */
    @SerialName("old_path") val oldPath: String? = null,
    val additions: Long,
    val deletions: Long,
    val binary: Boolean,
    val status: Status? = null,
) {
    @JvmInline
    @Serializable
    value class Status(val value: String) {
        override fun toString() = value

        companion object {
            val CONFLICT = Status("conflict")
            val STAGED = Status("staged")
            val UNSTAGED = Status("unstaged")
            val UNTRACKED = Status("untracked")
        }
    }
}

@Serializable
data class DirectoryEntry(
    /** A byte that is not UTF-8 appears as U+EF00 plus its value. Send the name back as it is. */
    val name: String,
    val type: Type,
    /** A file's, in bytes. */
    val size: Long? = null,
) {
    @JvmInline
    @Serializable
    value class Type(val value: String) {
        override fun toString() = value

        companion object {
            val DIR = Type("dir")
            val FILE = Type("file")
        }
    }
}

@Serializable
data class DirectoryListing(
    val entries: List<DirectoryEntry>,
)

@Serializable
data class Done(
    val ok: Boolean,
)

/** Ends a terminal; `stop` also removes its container. The reply is `stopped`. */
@Serializable
data class EndTerminalFrame(
    val type: Type,
    /** The default is the attached terminal. */
    @SerialName("session_id") val sessionId: String? = null,
) : TerminalFrame.Outgoing {
    @JvmInline
    @Serializable
    value class Type(val value: String) {
        override fun toString() = value

        companion object {
            val CLOSE = Type("close")
            val STOP = Type("stop")
        }
    }
}

@Serializable
data class EnsuredChannel(
    val platform: String,
    @SerialName("channel_id") val channelId: String,
    val created: Boolean,
)

@Serializable
data class FileMatch(
    @SerialName("root_index") val rootIndex: Long,
    @SerialName("rel_path") val relPath: String,
    val name: String,
)

@Serializable
data class FileMatchList(
    val results: List<FileMatch>,
)

@Serializable
data class GateApproval(
    @SerialName("req_id") val reqId: String,
    /** The run that asks. Empty for an agent that the server did not start. */
    @SerialName("container_id") val containerId: String,
    @SerialName("channel_id") val channelId: String,
    /** `execve` for a command, `file` for a file, `connect` for a host, else the tool's name. */
    val kind: String,
    val target: String,
    val source: String? = null,
    val message: String? = null,
    val details: Map<String, String>? = null,
)

@Serializable
data class GateApprovalFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: GateApproval,
)

@Serializable
data class GateApprovalList(
    val approvals: List<GateApproval>,
)

@Serializable
data class GateResolution(
    @SerialName("req_id") val reqId: String,
    val decision: Decision,
    val actor: String,
) {
    @JvmInline
    @Serializable
    value class Decision(val value: String) {
        override fun toString() = value

        companion object {
            val ONCE = Decision("once")
            val SESSION = Decision("session")
            val DENY = Decision("deny")
        }
    }
}

@Serializable
data class GateResolutionFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: GateResolution,
)

@Serializable
data class GateVerdict(
    /** `session` also allows the same request in this channel from now on. */
    val decision: Decision,
    @SerialName("author_id") val authorId: String? = null,
) {
    @JvmInline
    @Serializable
    value class Decision(val value: String) {
        override fun toString() = value

        companion object {
            val ONCE = Decision("once")
            val SESSION = Decision("session")
            val DENY = Decision("deny")
        }
    }
}

@Serializable
data class Health(
    val status: String,
)

@Serializable
data class ImagePaste(
    /** Standard base64. */
    val data: String,
    @SerialName("media_type") val mediaType: MediaType,
) {
    @JvmInline
    @Serializable
    value class MediaType(val value: String) {
        override fun toString() = value

        companion object {
            val IMAGE_PNG = MediaType("image/png")
            val IMAGE_JPEG = MediaType("image/jpeg")
            val IMAGE_GIF = MediaType("image/gif")
            val IMAGE_WEBP = MediaType("image/webp")
        }
    }
}

/** Ends a channel's agent terminals and removes their containers. The reply is `stopped`. */
@Serializable
data class KillTerminalsFrame(
    @Required val type: String = "kill",
    @SerialName("channel_id") val channelId: String,
) : TerminalFrame.Outgoing

@Serializable
data class Lock(
    val locked: Boolean,
)

@Serializable
data class Message(
    val id: Long,
    @SerialName("channel_id") val channelId: String,
    @SerialName("msg_id") val msgId: String,
    @SerialName("author_id") val authorId: String,
    @SerialName("author_name") val authorName: String,
    val content: String,
    @SerialName("is_bot") val isBot: Boolean,
    @SerialName("is_processed") val isProcessed: Boolean,
    val priority: Long? = null,
    /** The prompt that this answers. */
    @SerialName("trigger_msg_id") val triggerMsgId: String? = null,
    @SerialName("created_at") val createdAt: String,
)

@Serializable
data class MessageFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: Message,
)

@Serializable
data class MessageId(
    @SerialName("msg_id") val msgId: String,
)

@Serializable
data class MessageIdFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: MessageId,
)

@Serializable
data class MessageIds(
    @SerialName("msg_ids") val msgIds: List<String>,
)

@Serializable
data class MessageIdsFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: MessageIds,
)

@Serializable
data class MessageList(
    val messages: List<Message>,
)

@Serializable
data class MessagePage(
    val messages: List<Message>,
    /** Null when there is nothing older. */
    @SerialName("next_cursor") val nextCursor: Long? = null,
)

@Serializable
data class MessageRequest(
    @SerialName("channel_id") val channelId: String,
    val content: String,
    /** `plan` has the agent propose a plan before it changes anything. */
    val mode: String? = null,
    /** Stop the run in hand and go first. The rest of the queue is kept. */
    val interrupt: Boolean? = null,
    @SerialName("author_id") val authorId: String? = null,
)

@Serializable
data class NewChannel(
    @SerialName("channel_id") val channelId: String,
)

@Serializable
data class NewThread(
    @SerialName("thread_id") val threadId: String,
)

@Serializable
data class PastedImage(
    /** Absolute. */
    val path: String,
)

@Serializable
data class PathCandidates(
    /** Relative or absolute. */
    val paths: List<String>,
)

@Serializable
data class PathCheck(
    val path: String,
    /** True only for a regular file within a root. */
    val exists: Boolean,
    @SerialName("root_index") val rootIndex: Long? = null,
    @SerialName("rel_path") val relPath: String? = null,
)

@Serializable
data class PathCheckList(
    val results: List<PathCheck>,
)

@Serializable
data class Plan(
    val plan: String,
)

@Serializable
data class PlanFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: Plan,
)

@Serializable
data class ProjectRequest(
    /** An absolute path on the server's machine. */
    @SerialName("dir_path") val dirPath: String,
    val platform: Platform? = null,
) {
    @JvmInline
    @Serializable
    value class Platform(val value: String) {
        override fun toString() = value

        companion object {
            val LOCAL = Platform("local")
            val DISCORD = Platform("discord")
            val SLACK = Platform("slack")
        }
    }
}

@Serializable
data class PullRequest(
    val number: Long,
    val url: String,
    @SerialName("base_ref") val baseRef: String,
    @SerialName("head_ref") val headRef: String,
    val state: String,
    val title: String,
    @SerialName("is_draft") val isDraft: Boolean,
)

@Serializable
data class PullRequestLookup(
    val present: Boolean,
    val pr: PullRequest? = null,
)

@Serializable
data class Question(
    val question: String,
    val header: String,
    @SerialName("multi_select") val multiSelect: Boolean,
    val options: List<QuestionOption>,
)

@Serializable
data class QuestionOption(
    val label: String,
    val description: String,
)

@Serializable
data class Questions(
    val questions: List<Question>,
)

@Serializable
data class QuestionsFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: Questions,
)

/** What to do with a named record of a config file. */
@JvmInline
@Serializable
value class RecordAction(val value: String) {
    override fun toString() = value

    companion object {
        val ADD = RecordAction("add")
        val UPDATE = RecordAction("update")
        val DELETE = RecordAction("delete")
    }
}

@Serializable
data class ResizeTerminalFrame(
    @Required val type: String = "resize",
    val rows: Long,
    val cols: Long,
) : TerminalFrame.Outgoing

@Serializable
data class RootList(
    val roots: List<String>,
)

@Serializable
data class RunAnswer(
    val decision: Decision,
    val actor: String,
    val reason: String,
) {
    @JvmInline
    @Serializable
    value class Decision(val value: String) {
        override fun toString() = value

        companion object {
            val ALLOW = Decision("allow")
            val DENY = Decision("deny")
        }
    }
}

@Serializable
data class RunQuestion(
    val kind: String? = null,
    val target: String? = null,
    val message: String? = null,
    /** Requests with the same key are the same to a `session` decision. */
    @SerialName("cache_key") val cacheKey: String? = null,
)

@Serializable
data class Shortcut(
    val name: String,
    val description: String,
    /** The text, whether it is inline or in a file. */
    val prompt: String,
)

/** To add or update, give either `prompt` or `prompt_path`. */
@Serializable
data class ShortcutChange(
    val action: RecordAction,
    val name: String,
    /** Which file. Global unless it says `project`. */
    val scope: String? = null,
    /** Needed when the scope is `project`. */
    @SerialName("channel_id") val channelId: String? = null,
    val description: String? = null,
    val prompt: String? = null,
    /** A file under `shortcuts/` in the `.loop` folder. */
    @SerialName("prompt_path") val promptPath: String? = null,
)

@Serializable
data class Streaming(
    /** All the text so far. */
    val content: String,
)

@Serializable
data class StreamingFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: Streaming,
)

@Serializable
data class SubscribeFrame(
    @Required val type: String = "subscribe",
    val channels: List<String>? = null,
) : LoopEvent.Outgoing

/** A frame was refused. The socket stays open. */
@Serializable
data class TerminalErrorFrame(
    val type: String,
    @SerialName("error_code") val errorCode: ErrorCode,
    val message: String,
) {
    @JvmInline
    @Serializable
    value class ErrorCode(val value: String) {
        override fun toString() = value

        companion object {
            val INVALID_JSON = ErrorCode("invalid_json")
            val UNKNOWN_MESSAGE = ErrorCode("unknown_message")
            val MISSING_FIELD = ErrorCode("missing_field")
            val INVALID_INPUT = ErrorCode("invalid_input")
            val NO_SESSION = ErrorCode("no_session")
            val SESSION_FAILED = ErrorCode("session_failed")
        }
    }
}

@Serializable
data class TerminalInputFrame(
    @Required val type: String = "input",
    /** What was typed, in base64. */
    val data: String,
) : TerminalFrame.Outgoing

/** A reply, or `closed` when the attached terminal's program has ended. */
@Serializable
data class TerminalStatusFrame(
    val type: Type,
    /** Eight hex digits. */
    @SerialName("session_id") val sessionId: String? = null,
) {
    @JvmInline
    @Serializable
    value class Type(val value: String) {
        override fun toString() = value

        companion object {
            val CREATED = Type("created")
            val ATTACHED = Type("attached")
            val STOPPED = Type("stopped")
            val CLOSED = Type("closed")
        }
    }
}

@Serializable
data class Thinking(
    val text: String,
)

@Serializable
data class ThinkingFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: Thinking,
)

@Serializable
data class ThreadRequest(
    @SerialName("channel_id") val channelId: String,
    val name: String,
    @SerialName("author_id") val authorId: String? = null,
    /** A first prompt, which starts a run. */
    val message: String? = null,
    /** A stored conversation to fork instead of the parent's. */
    @SerialName("session_id") val sessionId: String? = null,
)

@Serializable
data class Timeline(
    val items: List<TimelineItem>,
    @SerialName("next_cursor") val nextCursor: TimelineCursor? = null,
)

@Serializable
data class TimelineCursor(
    val position: Long,
    val id: Long,
)

@Serializable
data class TimelineItem(
    val kind: TimelineKind,
    val position: Long,
    val id: Long,
    val data: Message? = null,
    /** At most 8 KiB. */
    val text: String? = null,
    val truncated: Boolean? = null,
    @SerialName("tool_use_id") val toolUseId: String? = null,
    @SerialName("tool_name") val toolName: String? = null,
    /** The gist of the input, such as a command or a path. */
    @SerialName("tool_input") val toolInput: String? = null,
    @SerialName("is_error") val isError: Boolean? = null,
    @SerialName("trigger_msg_id") val triggerMsgId: String? = null,
)

@JvmInline
@Serializable
value class TimelineKind(val value: String) {
    override fun toString() = value

    companion object {
        val MESSAGE = TimelineKind("message")
        val THINKING = TimelineKind("thinking")
        val TOOL_USE = TimelineKind("tool_use")
        val TOOL_RESULT = TimelineKind("tool_result")
    }
}

@Serializable
data class Todo(
    val content: String,
    val status: String,
    val activeForm: String,
)

@Serializable
data class Todos(
    val todos: List<Todo>,
)

@Serializable
data class TodosFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: Todos,
)

@Serializable
data class ToolResult(
    @SerialName("tool_use_id") val toolUseId: String,
    val output: String,
    @SerialName("is_error") val isError: Boolean,
)

@Serializable
data class ToolResultFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: ToolResult,
)

@Serializable
data class ToolUse(
    @SerialName("tool_use_id") val toolUseId: String,
    @SerialName("tool_name") val toolName: String,
    val input: String,
)

@Serializable
data class ToolUseFrame(
    val type: String,
    @SerialName("channel_id") val channelId: String,
    val timestamp: Long,
    val data: ToolUse,
)

@Serializable
data class Worktree(
    val path: String,
    val branch: String,
    val locked: Boolean,
    @SerialName("thread_id") val threadId: String? = null,
)

@Serializable
data class WorktreeImport(
    @SerialName("channel_id") val channelId: String,
    @SerialName("worktree_path") val worktreePath: String,
)

@Serializable
data class WorktreeLock(
    @SerialName("channel_id") val channelId: String,
    @SerialName("worktree_path") val worktreePath: String,
    val locked: Boolean,
)

@Serializable
data class WorktreeRemoval(
    @SerialName("channel_id") val channelId: String,
    @SerialName("worktree_path") val worktreePath: String,
    /** The worktree's thread, to delete with it. */
    @SerialName("thread_id") val threadId: String? = null,
)

@Serializable
data class WorktreeRequest(
    @SerialName("channel_id") val channelId: String,
    /** Where it starts. */
    val branch: String,
    /** Made up if left out. */
    val name: String? = null,
    @SerialName("author_id") val authorId: String? = null,
    /** A first prompt. */
    val message: String? = null,
)

@Serializable
data class WorktreeThread(
    @SerialName("thread_id") val threadId: String,
    @SerialName("worktree_path") val worktreePath: String,
)
