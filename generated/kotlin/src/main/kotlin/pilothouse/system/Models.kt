// Made by tools/generate from openapi/system. Do not edit.
package pilothouse.system

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable

@Serializable
data class Acknowledgement(
    val status: String,
)

/** The machine that the agent runs on. */
@Serializable
data class DeviceIdentity(
    /** Stable for the machine; usually a UUID. */
    @SerialName("device_id") val deviceId: String,
    /** What to call the machine. The latest name wins. */
    @SerialName("device_name") val deviceName: String,
    /** Usually `mac`, `linux` or `windows`. Fixed at first sight. */
    val platform: String,
)

@Serializable
data class Health(
    val status: String,
    val version: String,
)

@Serializable
data class HookApproval(
    val id: String,
    val status: Status,
    @SerialName("seconds_left") val secondsLeft: Long,
    /** For a question. */
    val answers: Map<String, String>? = null,
    val reason: String? = null,
    /** The person wants the whole turn stopped. */
    val interrupt: Boolean,
) {
    @JvmInline
    @Serializable
    value class Status(val value: String) {
        override fun toString() = value

        companion object {
            val PENDING = Status("pending")
            val APPROVED = Status("approved")
            val DENIED = Status("denied")
            val EXPIRED = Status("expired")
            val WITHDRAWN = Status("withdrawn")
        }
    }
}

/** The JSON that the agent hands to a hook. The Claudiator surface keeps only the seven fields below. */
@Serializable
data class HookEvent(
    /** The agent's own id for the session. */
    @SerialName("session_id") val sessionId: String,
    /** `SessionStart`, `UserPromptSubmit`, `Stop` and so on. An unknown name is stored and changes no status. */
    @SerialName("hook_event_name") val hookEventName: String,
    /** The session's working directory. */
    val cwd: String? = null,
    /** What the user typed. The first prompt becomes the title. */
    val prompt: String? = null,
    /** On `Notification`: `permission_prompt`, `idle_prompt` or another. */
    @SerialName("notification_type") val notificationType: String? = null,
    @SerialName("tool_name") val toolName: String? = null,
    val message: String? = null,
)

@Serializable
data class HookQuestion(
    val device: DeviceIdentity,
    val agent: String,
    val event: HookEvent,
    val timestamp: String,
    /** Unset means the server's own. */
    @SerialName("deadline_seconds") val deadlineSeconds: Long? = null,
    /** The tool's input was too large to send whole. The approval says so. */
    @SerialName("input_cut") val inputCut: Boolean? = null,
)

@Serializable
data class HookReport(
    val device: DeviceIdentity,
    /** Which agent this is, such as `claude` or `codex`. */
    val agent: String,
    val event: HookEvent,
    /** When the hook fired. */
    val timestamp: String,
)

/** An RFC 9457 problem. */
@Serializable
data class Problem(
    val type: String,
    /** The HTTP status in words. */
    val title: String,
    val status: Long,
    /** The cause, for a person to read. */
    val detail: String,
)
