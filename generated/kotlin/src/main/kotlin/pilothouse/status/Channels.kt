// Made by tools/generate from openapi/status. Do not edit.
package pilothouse.status

import pilothouse.decodeOrNull

sealed interface StatusEvent {
    /** Pass it as `lastEventId` to go on from here, if this stream replays. */
    val id: String?

    data class Snapshot(override val id: String?, val data: pilothouse.status.Snapshot) : StatusEvent

    /** An event that this SDK does not know, or whose data it cannot read. */
    data class Unknown(override val id: String?, val name: String, val data: String) : StatusEvent
}

internal fun decodeStatusEvent(id: String?, name: String, text: String): StatusEvent = when (name) {
    "snapshot" -> decodeOrNull(Snapshot.serializer(), text)?.let { StatusEvent.Snapshot(id, it) }
    else -> null
} ?: StatusEvent.Unknown(id, name, text)
