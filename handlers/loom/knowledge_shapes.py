"""Context, memory, the graph and reasoning on the wire."""

from collections.abc import Mapping, Sequence

from domain.knowledge.model import Chain, ContextEntry, Entity, Recollection, Step, Tally, Tier
from domain.knowledge.views import GraphCounts
from generated.python import loom as wire
from handlers.loom.envelope import seconds

_SCORES = {"low": 0.25, "medium": 0.5, "high": 0.75, "critical": 1.0}


def to_context_entry(entry: ContextEntry) -> wire.ContextEntry:
    shown = wire.ContextEntry(
        id=entry.id,
        entry_type=entry.type,
        agent_id=entry.agent_id,
        agent=entry.agent_id,
        namespace=entry.namespace,
        title=entry.title,
        timestamp=seconds(entry.created_at),
    )
    if entry.content:
        shown["content"] = entry.content
    return shown


def to_memory_stats(tallies: Mapping[Tier, Tally]) -> wire.MemoryStats:
    total = sum(tallies.values(), Tally())
    tiers = {tier: wire.TierStats(items=each.items, tokens=each.tokens) for tier, each in tallies.items()}
    return wire.MemoryStats(
        working_memory=tiers["working"],
        short_term_memory=tiers["short_term"],
        long_term_memory=tiers["long_term"],
        total_items=total.items,
        total_tokens=total.tokens,
        compression=wire.Compression(
            ratio=(ratio := total.tokens / (total.original_tokens or 1)),
            added_24h=total.added,
            compressed_24h=total.compressed,
            estimated_saved=int(total.tokens * (1 - ratio)),
            compressed_items=total.compressed,
        ),
    )


def to_memory_item(item: Recollection) -> wire.MemoryItem:
    shown = wire.MemoryItem(
        id=item.id,
        title=item.title,
        tier=item.tier,
        importance=item.importance,
        importance_score=_SCORES[item.importance],
        tokens=item.tokens,
        status="compressed" if item.original_tokens > item.tokens else "active",
        accessed_at=seconds(item.created_at),
        last_accessed=seconds(item.updated_at),
    )
    if item.content:
        shown["content"] = item.content
    if item.category:
        shown["category"] = item.category
    return shown


def to_graph_stats(counts: GraphCounts) -> wire.GraphStats:
    return wire.GraphStats(
        total_entities=sum(counts.entities.values()),
        total_relations=sum(counts.relations.values()),
        entity_types=counts.entities,
        relation_types=counts.relations,
    )


def to_entity(entity: Entity) -> wire.Entity:
    shown = wire.Entity(id=entity.id, name=entity.name, entity_type=entity.type, properties=dict(entity.properties))
    if entity.description:
        shown["description"] = entity.description
    if entity.namespace:
        shown["namespace"] = entity.namespace
    return shown


def to_chain(chain: Chain, steps: Sequence[Step] | None = None) -> wire.Chain:
    shown = wire.Chain(
        id=chain.id,
        title=chain.title,
        status=chain.status,
        step_count=chain.step_count,
        created_at=seconds(chain.created_at),
    )
    if chain.confidence is not None:
        shown["confidence"] = chain.confidence
    if chain.completed_at:
        shown["completed_at"] = seconds(chain.completed_at)
    if steps is not None:
        shown["steps"] = [_to_step(step) for step in steps]
    return shown


def _to_step(step: Step) -> wire.ChainStep:
    shown = wire.ChainStep(
        id=step.id, description=step.description, confidence=step.confidence or 0, created_at=seconds(step.created_at)
    )
    if step.evidence:
        shown["evidence"] = step.evidence
    return shown
