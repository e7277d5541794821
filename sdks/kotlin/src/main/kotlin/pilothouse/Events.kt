package pilothouse

import java.io.IOException
import kotlin.random.Random
import kotlin.time.Duration
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.channelFlow
import okio.BufferedSource

/**
 * How a stream reconnects. The pause doubles from [first] to [longest], less up to half at random so that clients
 * do not return together. [onRetry] hears why: null if the server ended the stream. It may throw to give up.
 */
class Backoff(
    val first: Duration = 500.milliseconds,
    val longest: Duration = 30.seconds,
    val onRetry: (cause: Exception?) -> Unit = {},
)

/** The lines up to a blank one. A block with no data only moves the position. */
private class Block(val id: String?, val name: String, val data: String?)

internal fun <T> Transport.events(
    route: () -> Route,
    lastEventId: String?,
    backoff: Backoff,
    decode: (id: String?, name: String, data: String) -> T,
): Flow<T> = channelFlow {
    var position = lastEventId
    var pause = backoff.first
    while (true) {
        val cause = try {
            exchange(route().header("Accept", "text/event-stream").header("Last-Event-ID", position)) { response ->
                val source = response.body.source()
                while (!source.exhausted()) {
                    val block = source.readBlock()
                    position = (block.id ?: position)?.ifEmpty { null }
                    pause = backoff.first
                    block.data?.let { send(decode(position, block.name, it)) }
                }
            }
            null
        } catch (fault: IOException) {
            fault
        } catch (refusal: ApiException) {
            if (refusal.status >= 500 || refusal.status == 408 || refusal.status == 429) refusal else throw refusal
        }
        backoff.onRetry(cause)
        val asked = (cause as? ApiException)?.retryAfterSeconds ?: 0
        delay(maxOf(asked.seconds, pause * Random.nextDouble(0.5, 1.0)))
        pause = minOf(pause * 2, backoff.longest)
    }
}

/** Throws if the stream ends first, so the id of half an event is never taken as seen. */
private fun BufferedSource.readBlock(): Block {
    var id: String? = null
    var name = "message"
    val data = mutableListOf<String>()
    while (true) {
        val line = readUtf8LineStrict()
        if (line.isEmpty()) return Block(id, name, data.takeIf { it.isNotEmpty() }?.joinToString("\n"))
        val value = line.substringAfter(':', "").removePrefix(" ")
        when (line.substringBefore(':')) {
            "id" -> id = value
            "event" -> name = value
            "data" -> data += value
        }
    }
}
