import kotlinx.coroutines.flow.collect
import kotlinx.coroutines.flow.filterIsInstance
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.onEach
import pilothouse.Patch
import pilothouse.SocketClosedException
import pilothouse.claudiator.Claudiator
import pilothouse.claudiator.ClaudiatorException
import pilothouse.claudiator.DeviceIdentity
import pilothouse.claudiator.EventReport
import pilothouse.claudiator.HookEvent
import pilothouse.sophon.*
import pilothouse.system.SystemException

suspend fun report(url: String, token: String) {
    val claudiator = Claudiator(url, token)
    val event = HookEvent(sessionId = "s 1?é", hookEventName = "UserPromptSubmit", prompt = "Tidy the café")
    claudiator.reportEvent(EventReport(DeviceIdentity("d1", "Laptop", "linux"), event, "2026-03-02T09:00:00Z"))
    for (session in claudiator.listSessions(limit = 5).sessions) say(session.sessionId, session.title, session.status)
    say(claudiator.listSessionEvents("s 1?é").events.single().hookEventName)
}

suspend fun refusals(url: String, token: String) {
    val stranger = Sophon(url, "wrong")
    thrown<ClaudiatorException> { Claudiator(url, "wrong").listSessions() }.run { say(status, failure?.error) }
    thrown<SystemException> { pilothouse.system.System(url).checkHookKey() }.run { say(status, failure?.title) }
    thrown<SophonException> { stranger.listSessions() }.run { say(status, failure?.error?.code) }
    thrown<SophonException> { stranger.streamEvents().collect() }.run { say(status, failure?.error?.code) }
    thrown<SophonException> { stranger.openBridgeSocket() }.run { say(status, failure?.error?.code) }
    thrown<SophonException> { Sophon(url, token).createDevice(DeviceRequest(name = "")) }
        .run { say(status, failure?.error?.code, failure?.error?.errors?.single()?.path) }
}

/** Once the stream breaks it waits for a line of input, so that events happen while it is away. */
suspend fun follow(url: String, token: String) {
    val sophon = Sophon(url, token)
    val goAhead = lazy { readln() }
    val request = sophon.streamEvents(after = 0, backoff = eager { goAhead.value })
        .onEach { if (it is StreamEvent.MessageAdded) say(it.data.text) }
        .filterIsInstance<StreamEvent.ApprovalRequested>()
        .first()
    say(sophon.decideApproval(request.data.approvalId, Verdict(Decision.APPROVE)).result.status)
}

suspend fun retitle(url: String, token: String) {
    val sophon = Sophon(url, token)
    val id = sophon.listSessions().result.sessions.single().id
    for (changes in listOf(SessionChanges(Patch.To("Named")), SessionChanges(), SessionChanges(Patch.Clear))) {
        say(sophon.updateSession(id, changes).result.session.title)
    }
}

suspend fun bridge(url: String, token: String) = Sophon(url, token).openBridgeSocket().use { socket ->
    val closed = thrown<SocketClosedException> {
        socket.frames.collect { frame ->
            if (frame is BridgeFrame.Ready) say(frame.data.installationId)
            if (frame is BridgeFrame.Update) {
                socket.send(PongFrame())
                socket.send(AckFrame(upToUpdateId = frame.data.update.updateId))
                say(frame.data.update.type, frame.data.update.payload.message?.text)
            }
        }
    }
    say(closed.code)
}
