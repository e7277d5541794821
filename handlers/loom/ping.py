from generated.python.loom import Pong, PongReply
from handlers.loom.envelope import meta
from handlers.protocol.calls import Call


def ping(call: Call) -> PongReply:
    return PongReply(ok=True, data=Pong(pong=True), meta=meta(call))
