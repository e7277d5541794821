// Made by tools/generate from openapi/claudiator. Do not edit.
package pilothouse.claudiator

import kotlinx.serialization.serializer
import okhttp3.OkHttpClient
import pilothouse.ApiException
import pilothouse.Refusal
import pilothouse.Route
import pilothouse.Transport
import pilothouse.decodeOrNull
import pilothouse.defaultHttpClient

/** A client of the Claudiator surface. A refusal is thrown as [ClaudiatorException]. */
class Claudiator(baseUrl: String, token: String? = null, http: OkHttpClient = defaultHttpClient) {
    private val transport = Transport(baseUrl, token, http, ::ClaudiatorException)

    /**
     * Mark notifications as seen.
     *
     * Unknown ids are passed over.
     */
    suspend fun acknowledgeNotifications(
        body: SeenNotifications,
    ): Acknowledgement = this.transport.json(
        Route("POST", "/api/v1/notifications/ack")
            .json(body, serializer<SeenNotifications>()),
        serializer<Acknowledgement>(),
    )

    /**
     * Make a scoped key.
     *
     * The reply is the only place where the key appears; the server keeps its hash.
     */
    suspend fun createKey(
        body: KeyRequest,
    ): NewKey = this.transport.json(
        Route("POST", "/admin/api-keys")
            .json(body, serializer<KeyRequest>()),
        serializer<NewKey>(),
    )

    /**
     * Delete a scoped key.
     *
     * It stops working at once. Deleting an unknown key succeeds too.
     *
     * @param keyId The key's `id`.
     */
    suspend fun deleteKey(
        keyId: String,
    ): Acknowledgement = this.transport.json(
        Route("DELETE", "/admin/api-keys/{key_id}")
            .path("key_id", keyId),
        serializer<Acknowledgement>(),
    )

    /**
     * List one machine's sessions.
     *
     * Latest activity first. An unknown machine has none.
     *
     * @param deviceId The machine.
     *
     * @param limit How many to return. Above 1,000 counts as 1,000.
     *
     * @param status Only sessions with this status. An unknown status matches none.
     *
     * @param excludeEnded Leave out sessions that have ended.
     *
     * @param offset How many to pass over; the previous page's `next_offset`.
     */
    suspend fun listDeviceSessions(
        deviceId: String,
        limit: Long? = null,
        status: String? = null,
        excludeEnded: Boolean? = null,
        offset: Long? = null,
    ): SessionList = this.transport.json(
        Route("GET", "/api/v1/devices/{device_id}/sessions")
            .path("device_id", deviceId)
            .query("limit", limit)
            .query("status", status)
            .query("exclude_ended", excludeEnded)
            .query("offset", offset),
        serializer<SessionList>(),
    )

    /**
     * List the machines.
     *
     * Most recently seen first.
     */
    suspend fun listDevices(): DeviceList = this.transport.json(
        Route("GET", "/api/v1/devices"),
        serializer<DeviceList>(),
    )

    /**
     * List the scoped keys.
     *
     * Oldest first.
     */
    suspend fun listKeys(): KeyList = this.transport.json(
        Route("GET", "/admin/api-keys"),
        serializer<KeyList>(),
    )

    /**
     * List the notifications of the last 24 hours.
     *
     * Oldest first. No two share a `created_at`, so either form of `after` pages without a gap or a repeat.
     *
     * @param after The `id` or the `created_at` of the last notification seen. An id that is unknown or has expired
     * gives all that are kept.
     *
     *  @param limit How many to return. Above 200 counts as 200.
     */
    suspend fun listNotifications(
        after: String? = null,
        limit: Long? = null,
    ): NotificationList = this.transport.json(
        Route("GET", "/api/v1/notifications")
            .query("after", after)
            .query("limit", limit),
        serializer<NotificationList>(),
    )

    /**
     * List a session's events.
     *
     * Latest `timestamp` first. An unknown session has none.
     *
     * @param sessionId The session.
     *
     * @param limit How many to return. Above 1,000 counts as 1,000.
     */
    suspend fun listSessionEvents(
        sessionId: String,
        limit: Long? = null,
    ): EventList = this.transport.json(
        Route("GET", "/api/v1/sessions/{session_id}/events")
            .path("session_id", sessionId)
            .query("limit", limit),
        serializer<EventList>(),
    )

    /**
     * List the sessions of every machine.
     *
     * Latest activity first.
     *
     * @param limit How many to return. Above 1,000 counts as 1,000.
     *
     * @param status Only sessions with this status. An unknown status matches none.
     *
     * @param excludeEnded Leave out sessions that have ended.
     *
     * @param offset How many to pass over; the previous page's `next_offset`.
     */
    suspend fun listSessions(
        limit: Long? = null,
        status: String? = null,
        excludeEnded: Boolean? = null,
        offset: Long? = null,
    ): SessionList = this.transport.json(
        Route("GET", "/api/v1/sessions")
            .query("limit", limit)
            .query("status", status)
            .query("exclude_ended", excludeEnded)
            .query("offset", offset),
        serializer<SessionList>(),
    )

    /**
     * Test a key and learn whether anything is new.
     *
     * Poll this, and fetch lists only when a version has moved. Both versions survive restarts.
     */
    suspend fun ping(): Pong = this.transport.json(
        Route("GET", "/api/v1/ping"),
        serializer<Pong>(),
    )

    /**
     * Register a phone's push token.
     *
     * A known token is updated. It belongs to the key that registered it, and goes when that key does.
     */
    suspend fun registerPushToken(
        body: PushRegistration,
    ): Acknowledgement = this.transport.json(
        Route("POST", "/api/v1/push/register")
            .json(body, serializer<PushRegistration>()),
        serializer<Acknowledgement>(),
    )

    /**
     * Report a hook event.
     *
     * Creates the device and the session if they are new. The event is stored before the reply is sent. One whose
     * `timestamp` is older than the event that set the session's status leaves that status alone.
     *
     * @param idempotencyKey Makes a retry safe. The same event under the same key is stored once, however late it is
     * sent again.
     */
    suspend fun reportEvent(
        body: EventReport,
        idempotencyKey: String? = null,
    ): Acknowledgement = this.transport.json(
        Route("POST", "/api/v1/events")
            .header("Idempotency-Key", idempotencyKey)
            .json(body, serializer<EventReport>()),
        serializer<Acknowledgement>(),
    )

    /**
     * Report many events.
     *
     * Up to 500, each as the single route takes it. They are stored in order, all or none.
     *
     * @param idempotencyKey Makes a retry safe. The same event under the same key is stored once, however late it is
     * sent again.
     */
    suspend fun reportEvents(
        body: EventReportBatch,
        idempotencyKey: String? = null,
    ): Acknowledgement = this.transport.json(
        Route("POST", "/api/v1/events/batch")
            .header("Idempotency-Key", idempotencyKey)
            .json(body, serializer<EventReportBatch>()),
        serializer<Acknowledgement>(),
    )

    /**
     * Report a hook event straight from the agent.
     *
     * For Claude Code's `http` hooks. The device is named in headers, and the server's clock dates the event.
     *
     * @param xClaudiatorDeviceId The machine's id. Also accepted as `X-Device-Id`.
     *
     * @param xClaudiatorDeviceName The machine's name. Also accepted as `X-Device-Name`.
     *
     * @param xClaudiatorPlatform The machine's platform. Also accepted as `X-Device-Platform`.
     *
     * @param idempotencyKey Makes a retry safe. The same event under the same key is stored once, however late it is
     * sent again.
     */
    suspend fun reportRawEvent(
        xClaudiatorDeviceId: String,
        xClaudiatorDeviceName: String,
        xClaudiatorPlatform: String,
        body: HookEvent,
        idempotencyKey: String? = null,
    ): Acknowledgement = this.transport.json(
        Route("POST", "/api/v1/hooks/http")
            .header("X-Claudiator-Device-Id", xClaudiatorDeviceId)
            .header("X-Claudiator-Device-Name", xClaudiatorDeviceName)
            .header("X-Claudiator-Platform", xClaudiatorPlatform)
            .header("Idempotency-Key", idempotencyKey)
            .json(body, serializer<HookEvent>()),
        serializer<Acknowledgement>(),
    )
}

class ClaudiatorException(refusal: Refusal) : ApiException(refusal) {
    /** Null if something else answered, such as a proxy. */
    val failure: Failure? = decodeOrNull(Failure.serializer(), body)
}
