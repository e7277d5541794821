package pilothouse

import kotlinx.serialization.KSerializer
import okhttp3.Headers
import okhttp3.HttpUrl
import okhttp3.MediaType.Companion.toMediaType
import okhttp3.Request
import okhttp3.RequestBody
import okhttp3.RequestBody.Companion.toRequestBody

private val PLACEHOLDER = Regex("\\{([^}]+)\\}")

/** One request, as the generated methods describe it. A null argument is left out. */
internal class Route(private val method: String, private val template: String) {
    private val path = mutableMapOf<String, String>()
    private val query = mutableListOf<Pair<String, String>>()
    private val headers = Headers.Builder()
    private var body: RequestBody? = null

    fun path(name: String, value: Any) = apply { path[name] = value.toString() }

    fun query(name: String, value: Any?) = apply {
        (value as? List<*> ?: listOfNotNull(value)).mapTo(query) { name to it.toString() }
    }

    fun header(name: String, value: Any?) = apply {
        val text = value?.toString() ?: return@apply
        require(text.none { it.isISOControl() }) { "The header $name holds a control character" }
        headers.removeAll(name).addUnsafeNonAscii(name, text)
    }

    fun <T : Any> json(value: T?, shape: KSerializer<T>) =
        content(value?.let { PilothouseJson.encodeToString(shape, it).encodeToByteArray() }, "application/json")

    fun text(value: String?) = content(value?.encodeToByteArray(), "text/plain; charset=utf-8")

    fun bytes(value: ByteArray?) = content(value, "application/octet-stream")

    private fun content(value: ByteArray?, type: String) = apply { body = value?.toRequestBody(type.toMediaType()) }

    fun request(base: HttpUrl): Request {
        val url = base.newBuilder()
        for (part in template.removePrefix("/").split("/")) {
            val segment = PLACEHOLDER.replace(part) { path.getValue(it.groupValues[1]) }
            // A URL cannot carry these, and the request would reach another operation.
            require(segment == part || segment !in setOf("", ".", "..")) { "$part cannot be \"$segment\"" }
            url.addPathSegment(segment)
        }
        query.forEach { (name, value) -> url.addQueryParameter(name, value) }
        val content = body ?: if (method in setOf("POST", "PUT", "PATCH")) ByteArray(0).toRequestBody() else null
        return Request.Builder().url(url.build()).headers(headers.build()).method(method, content).build()
    }
}
