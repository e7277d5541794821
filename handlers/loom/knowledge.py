from domain.app import App
from domain.knowledge.model import ContextFilter
from generated.python import loom as wire
from handlers.loom import knowledge_shapes as shapes
from handlers.loom.envelope import meta
from handlers.loom.spellings import CHAIN_STATUSES, page_of, status_named, tier_named, trimmed
from handlers.protocol.calls import Call


def list_context(
    app: App,
    call: Call,
    *,
    types: str | None,
    agent_id: str | None,
    session_id: str | None,
    limit: int,
    per_page: int | None,
    page: int,
) -> wire.ContextListReply:
    wanted = [name for each in trimmed(types).lower().split(",") if (name := each.strip())]
    only = ContextFilter(wanted, trimmed(agent_id), trimmed(session_id))
    entries = [shapes.to_context_entry(each) for each in app.knowledge.context(only, page_of(limit, per_page, page))]
    return wire.ContextListReply(ok=True, data={"entries": entries}, meta=meta(call))


def get_memory_stats(app: App, call: Call) -> wire.MemoryOverviewReply:
    stats = shapes.to_memory_stats(app.knowledge.memory_tallies())
    return wire.MemoryOverviewReply(ok=True, data={"stats": stats}, meta=meta(call))


def list_memory_items(
    app: App, call: Call, *, tier: str | None, query: str | None, limit: int, per_page: int | None, page: int
) -> wire.MemoryListReply:
    found = app.knowledge.memories(tier_named(tier), trimmed(query), page_of(limit, per_page, page))
    data = wire.MemoryList(items=[shapes.to_memory_item(each) for each in found], tier=tier_named(tier))
    return wire.MemoryListReply(ok=True, data=data, meta=meta(call))


def get_graph_stats(app: App, call: Call) -> wire.GraphOverviewReply:
    stats = shapes.to_graph_stats(app.knowledge.graph_counts())
    return wire.GraphOverviewReply(ok=True, data={"stats": stats}, meta=meta(call))


def list_entities(
    app: App, call: Call, *, type: str | None, q: str | None, limit: int, per_page: int | None, page: int
) -> wire.EntityListReply:
    found = app.knowledge.entities(trimmed(type), trimmed(q), page_of(limit, per_page, page))
    return wire.EntityListReply(ok=True, data={"entities": list(map(shapes.to_entity, found))}, meta=meta(call))


def find_path(app: App, call: Call, source_id: str, target_id: str, max_depth: int) -> wire.FoundPathReply:
    nodes = [shapes.to_entity(each) for each in app.knowledge.path(source_id.strip(), target_id.strip(), max_depth)]
    return wire.FoundPathReply(ok=True, data={"path": {"nodes": nodes, "length": len(nodes)}}, meta=meta(call))


def list_chains(
    app: App, call: Call, *, status: str | None, limit: int, per_page: int | None, page: int
) -> wire.ChainListReply:
    found = app.knowledge.chains(status_named(status, CHAIN_STATUSES), page_of(limit, per_page, page))
    return wire.ChainListReply(ok=True, data={"chains": [shapes.to_chain(each) for each in found]}, meta=meta(call))


def get_chain(app: App, call: Call, chain_id: str) -> wire.FoundChainReply:
    chain = shapes.to_chain(*app.knowledge.chain(chain_id))
    return wire.FoundChainReply(ok=True, data={"chain": chain}, meta=meta(call))
