// Copied by tools/generate from sdks/kotlin. Do not edit.
package pilothouse

import java.io.Closeable
import java.io.IOException
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.channels.trySendBlocking
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.receiveAsFlow
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import okhttp3.Response
import okhttp3.WebSocket
import okhttp3.WebSocketListener
import okio.ByteString

private const val NORMAL_CLOSURE = 1000

/** How one socket's frames are read and written. */
internal class Framing<In, Out>(
    val decode: (type: String, text: String) -> In,
    val binary: (ByteString) -> In,
    val encode: (Out) -> String,
)

/** An open WebSocket. It does not reconnect, because what to send again is the protocol's business. */
class Socket<In, Out> internal constructor(
    private val line: WebSocket,
    private val inbox: Channel<In>,
    private val encode: (Out) -> String,
) : Closeable {
    /** Each frame once. It ends on a normal close; any other is a [SocketClosedException]. */
    val frames: Flow<In> = inbox.receiveAsFlow()

    fun send(frame: Out) = queued(line.send(encode(frame)))

    fun sendBinary(bytes: ByteString) = queued(line.send(bytes))

    override fun close() {
        line.close(NORMAL_CLOSURE, null)
        inbox.close()
        // Frees OkHttp's reader if it is waiting for room.
        while (inbox.tryReceive().isSuccess) continue
    }

    private fun queued(accepted: Boolean) {
        if (!accepted) throw IOException("The socket is closed, or its queue is full")
    }
}

internal suspend fun <In, Out> Transport.socket(route: Route, framing: Framing<In, Out>): Socket<In, Out> {
    val opened = CompletableDeferred<Unit>()
    // When it is full OkHttp's reader waits, so a slow collector slows the server rather than filling memory.
    val inbox = Channel<In>(Channel.BUFFERED)
    val listener = object : WebSocketListener() {
        override fun onOpen(webSocket: WebSocket, response: Response) {
            opened.complete(Unit)
        }

        override fun onMessage(webSocket: WebSocket, text: String) {
            val type = decodeOrNull(JsonObject.serializer(), text)?.get("type") as? JsonPrimitive
            inbox.trySendBlocking(framing.decode(type?.content ?: "message", text))
        }

        override fun onMessage(webSocket: WebSocket, bytes: ByteString) {
            inbox.trySendBlocking(framing.binary(bytes))
        }

        override fun onClosing(webSocket: WebSocket, code: Int, reason: String) {
            inbox.close(if (code == NORMAL_CLOSURE) null else SocketClosedException(code, reason))
            webSocket.close(NORMAL_CLOSURE, null)
        }

        override fun onFailure(webSocket: WebSocket, t: Throwable, response: Response?) {
            val refused = response?.takeIf { it.code >= 400 }?.let { runCatching { refusal(it) }.getOrNull() }
            opened.completeExceptionally(refused ?: t)
            inbox.close(t)
        }
    }
    val line = http.newWebSocket(request(route), listener)
    try {
        opened.await()
    } catch (fault: Throwable) {
        line.cancel()
        inbox.cancel()
        throw fault
    }
    return Socket(line, inbox, framing.encode)
}
