// Made by tools/generate from openapi/system. Do not edit.
package pilothouse.system

import kotlinx.serialization.serializer
import okhttp3.OkHttpClient
import pilothouse.ApiException
import pilothouse.Refusal
import pilothouse.Route
import pilothouse.Transport
import pilothouse.decodeOrNull
import pilothouse.defaultHttpClient

/** A client of the System surface. A refusal is thrown as [SystemException]. */
class System(baseUrl: String, token: String? = null, http: OkHttpClient = defaultHttpClient) {
    private val transport = Transport(baseUrl, token, http, ::SystemException)

    /**
     * Ask a person whether a tool may run.
     *
     * Records the event, as `/hooks/events` would, and opens an approval for its `tool_name` and `tool_input`. A repeat
     * under the same `Idempotency-Key` gets the same approval. A rule may approve it at once. A session may have 30
     * approvals pending; one more is a 409.
     *
     * @param idempotencyKey Makes a retry safe. The same event under the same key is stored once, however late it is
     * sent again.
     */
    suspend fun askForApproval(
        body: HookQuestion,
        idempotencyKey: String? = null,
    ): HookApproval = this.transport.json(
        Route("POST", "/hooks/approvals")
            .header("Idempotency-Key", idempotencyKey)
            .json(body, serializer<HookQuestion>()),
        serializer<HookApproval>(),
    )

    /**
     * Wait for the decision.
     *
     * Answers as soon as the approval is settled. A key sees only the approvals that it asked for.
     *
     * @param approvalId The approval's `id`.
     *
     * @param wait Seconds to wait while it is pending.
     */
    suspend fun awaitApproval(
        approvalId: String,
        wait: Long? = null,
    ): HookApproval = this.transport.json(
        Route("GET", "/hooks/approvals/{approval_id}")
            .path("approval_id", approvalId)
            .query("wait", wait),
        serializer<HookApproval>(),
    )

    /**
     * Check that the server is up.
     *
     * Succeeds when the server answers and can read its database. Needs no key.
     */
    suspend fun checkHealth(): Health = this.transport.json(
        Route("GET", "/healthz"),
        serializer<Health>(),
    )

    /**
     * Test a hook's key.
     *
     * Succeeds when the key may report events. Stores nothing.
     */
    suspend fun checkHookKey(): Acknowledgement = this.transport.json(
        Route("GET", "/hooks/ping"),
        serializer<Acknowledgement>(),
    )

    /**
     * Report a hook event, whole.
     *
     * Like Claudiator's `POST /api/v1/events`, but it also reads what the agent said and did from the event.
     *
     * @param idempotencyKey Makes a retry safe. The same event under the same key is stored once, however late it is
     * sent again.
     */
    suspend fun reportHookEvent(
        body: HookReport,
        idempotencyKey: String? = null,
    ): Acknowledgement = this.transport.json(
        Route("POST", "/hooks/events")
            .header("Idempotency-Key", idempotencyKey)
            .json(body, serializer<HookReport>()),
        serializer<Acknowledgement>(),
    )

    /**
     * Stop asking.
     *
     * One that is already settled stays as it is. Either way, the key sees it no more.
     *
     * @param approvalId The approval's `id`.
     */
    suspend fun withdrawApproval(
        approvalId: String,
    ): HookApproval = this.transport.json(
        Route("DELETE", "/hooks/approvals/{approval_id}")
            .path("approval_id", approvalId),
        serializer<HookApproval>(),
    )
}

class SystemException(refusal: Refusal) : ApiException(refusal) {
    /** Null if something else answered, such as a proxy. */
    val failure: Problem? = decodeOrNull(Problem.serializer(), body)
}
