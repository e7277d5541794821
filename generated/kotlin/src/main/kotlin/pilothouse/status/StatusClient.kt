// Made by tools/generate from openapi/status. Do not edit.
package pilothouse.status

import kotlinx.coroutines.flow.Flow
import kotlinx.serialization.serializer
import okhttp3.OkHttpClient
import pilothouse.ApiException
import pilothouse.Backoff
import pilothouse.Refusal
import pilothouse.Route
import pilothouse.Transport
import pilothouse.decodeOrNull
import pilothouse.defaultHttpClient
import pilothouse.events

/** A client of the Status surface. A refusal is thrown as [StatusException]. */
class Status(baseUrl: String, token: String? = null, http: OkHttpClient = defaultHttpClient) {
    private val transport = Transport(baseUrl, token, http, ::StatusException)

    /**
     * See who is working on what.
     *
     * Limited for each address by a token bucket.
     *
     * @param chatId Only this session's work. Anything but a whole number counts as absent.
     */
    suspend fun getSnapshot(
        chatId: Long? = null,
    ): Snapshot = this.transport.json(
        Route("GET", "/api/v1/status/snapshot")
            .query("chat_id", chatId),
        serializer<Snapshot>(),
    )

    /**
     * See who is working on what.
     *
     * Limited for each address by a token bucket. The same, under its older path.
     *
     * @param chatId Only this session's work. Anything but a whole number counts as absent.
     */
    suspend fun getUnversionedSnapshot(
        chatId: Long? = null,
    ): Snapshot = this.transport.json(
        Route("GET", "/api/status/snapshot")
            .query("chat_id", chatId),
        serializer<Snapshot>(),
    )

    /** Follow who is working on what. */
    fun streamSnapshots(
        chatId: Long? = null,
        lastEventId: String? = null,
        backoff: Backoff = Backoff(),
    ): Flow<StatusEvent> =
        this.transport.events({ Route("GET", "/api/v1/status/stream").query("chat_id", chatId) }, lastEventId, backoff, ::decodeStatusEvent)

    /** Follow who is working on what. */
    fun streamUnversionedSnapshots(
        chatId: Long? = null,
        lastEventId: String? = null,
        backoff: Backoff = Backoff(),
    ): Flow<StatusEvent> =
        this.transport.events({ Route("GET", "/api/status/stream").query("chat_id", chatId) }, lastEventId, backoff, ::decodeStatusEvent)
}

class StatusException(refusal: Refusal) : ApiException(refusal) {
    /** Null if something else answered, such as a proxy. */
    val failure: Failure? = decodeOrNull(Failure.serializer(), body)
}
