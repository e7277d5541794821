package pilothouse

import java.io.IOException
import java.util.concurrent.TimeUnit
import kotlinx.coroutines.CoroutineStart
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.launch
import kotlinx.coroutines.withContext
import kotlinx.serialization.KSerializer
import okhttp3.HttpUrl.Companion.toHttpUrl
import okhttp3.OkHttpClient
import okhttp3.Request
import okhttp3.Response

/** Shared by every client that is not given its own. Its read timeout outlasts a long poll and a stream's pauses. */
val defaultHttpClient: OkHttpClient by lazy {
    OkHttpClient.Builder().readTimeout(90, TimeUnit.SECONDS).pingInterval(30, TimeUnit.SECONDS).build()
}

internal class Transport(
    baseUrl: String,
    private val token: String?,
    val http: OkHttpClient,
    private val exception: (Refusal) -> ApiException,
) {
    private val base = baseUrl.toHttpUrl()

    suspend fun <T> json(route: Route, shape: KSerializer<T>): T =
        exchange(route) { PilothouseJson.decodeFromString(shape, it.body.string()) }

    suspend fun text(route: Route): String = exchange(route) { it.body.string() }

    suspend fun bytes(route: Route): ByteArray = exchange(route) { it.body.bytes() }

    suspend fun nothing(route: Route): Unit = exchange(route) {}

    fun request(route: Route): Request = route.header("Authorization", token?.let { "Bearer $it" }).request(base)

    fun refusal(response: Response): ApiException =
        exception(Refusal(response.code, response.body.string(), response.header("Retry-After")?.toLongOrNull()))

    /** Reads a successful reply off the caller's thread. Cancelling the caller ends a blocked read at once. */
    suspend fun <T> exchange(route: Route, read: suspend (Response) -> T): T = coroutineScope {
        val call = http.newCall(request(route))
        val canceller = launch(start = CoroutineStart.UNDISPATCHED) {
            try {
                awaitCancellation()
            } finally {
                call.cancel()
            }
        }
        try {
            withContext(Dispatchers.IO) { call.execute().use { if (it.isSuccessful) read(it) else throw refusal(it) } }
        } catch (fault: IOException) {
            ensureActive()
            throw fault
        } finally {
            canceller.cancel()
        }
    }
}
