import kotlinx.coroutines.flow.collect
import okio.ByteString.Companion.encodeUtf8
import pilothouse.sample.*

suspend fun bodies(url: String, token: String) {
    val sample = Sample("$url/behind/", token)
    sample.writeFile("a/b c", "Grüße", xAuthor = "Zoë", `in` = listOf("a", "b&c"))
    say(sample.echoText("Grüße".encodeToByteArray()))
    say(sample.echoBytes(byteArrayOf(0, -1)).toList())
    say(sample.echoFiles(listOf(SampleFile(size = 5_000_000_000))).single().size)
    thrown<SampleException> { sample.refuse("x") }.run { say(status, body) }
    say(thrown<IllegalArgumentException> { sample.refuse("..") }.message)
    say(thrown<IllegalArgumentException> { sample.writeFile("a", "", xAuthor = "a\r\nb: c") }.message)
}

suspend fun room(url: String) {
    val refusal = thrown<SampleException> {
        Sample(url).streamRoom("hall", backoff = eager()).collect { event ->
            when (event) {
                is RoomEvent.FileSaved -> say(event.id, event.data.size, event.data.`object`)
                is RoomEvent.Unknown -> say(event.id, event.name, event.data)
                is RoomEvent.UnknownEvent -> say(event.id, event.data)
            }
        }
    }
    say(refusal.status)
}

suspend fun terminal(url: String) = Sample(url).openTerminal().use { socket ->
    socket.send(SampleFile(size = 7))
    socket.sendBinary("ls".encodeUtf8())
    socket.frames.collect { frame ->
        when (frame) {
            is TerminalFrame.Message -> say(frame.data.size)
            is TerminalFrame.Binary -> say(frame.bytes.utf8())
            is TerminalFrame.Unknown -> say(frame.type, frame.text)
        }
    }
}
