from collections.abc import Iterator

from domain.app import App
from domain.model import Change
from domain.times import to_rfc3339
from generated.python import loop as wire
from handlers.loop.frames import Broadcast


def start_quality_scan(app: App, channel_id: str) -> wire.QualityScanStatus:
    return wire.QualityScanStatus(status="started" if app.scans.start(channel_id) else "in_progress")


def cancel_quality_scan(app: App, channel_id: str) -> None:
    app.scans.cancel(channel_id)


def get_quality_snapshot(app: App, channel_id: str) -> wire.QualitySnapshot:
    found = app.scans.latest(channel_id)
    return wire.QualitySnapshot(
        dir_path=found.directory,
        branch=found.branch,
        current_branch=found.current_branch,
        branch_mismatch=found.branch != found.current_branch,
        signal=found.report["signal"],
        geo_mean=found.report["geo_mean"],
        scanned_at=to_rfc3339(found.scanned_at),
        metrics=found.report["metrics"],
        tiles=found.report["tiles"],
    )


def get_quality_complexity(app: App, channel_id: str, limit: int, offset: int) -> wire.ComplexityPage:
    found = app.scans.reassessed(channel_id)["complexity"]
    page = found["functions"][offset : offset + limit]
    return wire.ComplexityPage(
        score=found["score"],
        raw=found["over_threshold"],
        total_functions=found["total_functions"],
        over_threshold=found["over_threshold"],
        histogram=found["histogram"],
        functions=page,
        offset=offset,
        limit=limit,
        returned=len(page),
    )


def get_quality_clones(app: App, channel_id: str, limit: int, offset: int) -> wire.ClonePage:
    found = app.scans.reassessed(channel_id)["clones"]
    page = found["clusters"][offset : offset + limit]
    return wire.ClonePage(
        score=found["score"],
        raw=found["duplicated_loc"],
        duplicated_loc=found["duplicated_loc"],
        total_loc=found["total_loc"],
        cluster_count=found["cluster_count"],
        clusters=page,
        offset=offset,
        limit=limit,
        returned=len(page),
    )


def get_quality_cycles(app: App, channel_id: str) -> wire.ImportCycles:
    cycles = app.scans.latest(channel_id).report["cycles"]
    sizes = [len(each) for each in cycles]
    return wire.ImportCycles(cycles=cycles, largest_cycle_size=max(sizes, default=0), total_nodes_in_cycles=sum(sizes))


def get_quality_rules(app: App, channel_id: str) -> wire.QualityVerdicts:
    return app.scans.verdicts(channel_id)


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
