package pilothouse

import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.nullable
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json

/** How the models are read and written: unknown fields are skipped, and unset ones are left out. */
val PilothouseJson: Json = Json {
    ignoreUnknownKeys = true
    explicitNulls = false
}

/** A field of a change: leave it as it is, clear it, or set it. */
@Serializable(with = PatchSerializer::class)
sealed interface Patch<out T : Any> {
    data object Leave : Patch<Nothing>

    data object Clear : Patch<Nothing>

    data class To<out T : Any>(val value: T) : Patch<T>
}

/** [Patch.Leave] never gets here: it is each such field's default, and defaults are not written. */
class PatchSerializer<T : Any>(value: KSerializer<T>) : KSerializer<Patch<T>> {
    private val valueOrNull = value.nullable

    override val descriptor = valueOrNull.descriptor

    override fun serialize(encoder: Encoder, value: Patch<T>) {
        require(value != Patch.Leave) { "Patch.Leave has no JSON form; encode with PilothouseJson" }
        encoder.encodeSerializableValue(valueOrNull, (value as? Patch.To)?.value)
    }

    override fun deserialize(decoder: Decoder): Patch<T> =
        decoder.decodeSerializableValue(valueOrNull)?.let { Patch.To(it) } ?: Patch.Clear
}

/** Null if the text is not JSON of this shape. */
internal fun <T> decodeOrNull(shape: KSerializer<T>, text: String): T? =
    try {
        PilothouseJson.decodeFromString(shape, text)
    } catch (_: IllegalArgumentException) {
        null
    }
