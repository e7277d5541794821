"""Scans, as frames of /api/ws."""

from collections.abc import Iterator

from domain.model import Change
from domain.times import to_rfc3339
from generated.python import loop as wire
from handlers.loop.frames import Broadcast


def of_scan(change: Change) -> Iterator[Broadcast]:
    news, channel_id = change.data, change.data["channel_id"]
    match kind := change.kind:
        case "quality.session_started":
            yield Broadcast(kind, channel_id, wire.QualityScanStart(dir_path=news["directory"], branch=news["branch"]))
        case "quality.scan_progress":
            yield Broadcast(kind, channel_id, wire.QualityScanProgress(done=news["done"], total=news["total"]))
        case "quality.scan_cancelled":
            yield Broadcast(kind, channel_id, wire.QualityScanCancellation(branch=news["branch"]))
        case "quality.scanned":
            yield Broadcast(kind, channel_id, _to_report(change))
        case "quality.rules_violated":
            yield Broadcast(kind, channel_id, news["rules"])
        case "quality.session_ended":
            end = wire.QualityScanEnd(branch=news["branch"], ok=news["error"] is None)
            if news["error"]:
                end["error"] = news["error"]
            if news["too_large"]:
                end["repo_too_large"] = True
            yield Broadcast(kind, channel_id, end)


def _to_report(change: Change) -> wire.QualityReport:
    report = change.data["report"]
    return wire.QualityReport(
        dir_path=change.data["directory"],
        branch=change.data["branch"],
        signal=report["signal"],
        geo_mean=report["geo_mean"],
        file_count=report["file_count"],
        parse_failed=report["skipped"].get("unparsable", 0),
        skipped=report["skipped"],
        scanned_at=to_rfc3339(change.at),
        metrics=report["metrics"],
        tiles=report["tiles"],
        rules=change.data["rules"],
    )
