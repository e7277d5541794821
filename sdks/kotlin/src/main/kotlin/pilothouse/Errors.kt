package pilothouse

import java.io.IOException

/** A reply that was not a success, as it came. */
class Refusal(val status: Int, val body: String, val retryAfterSeconds: Long?)

/** The server refused. Each surface has its own subclass. A network fault is an [IOException] instead. */
abstract class ApiException(refusal: Refusal) : Exception("HTTP ${refusal.status}: ${refusal.body.trim().take(500)}") {
    val status: Int = refusal.status
    val body: String = refusal.body
    val retryAfterSeconds: Long? = refusal.retryAfterSeconds
}

/** The server closed a WebSocket with a code other than 1000. */
class SocketClosedException(val code: Int, val reason: String) : IOException("Closed with $code: $reason")
