// What needs the person, and then every session by its machine.

import { url } from "../api.js";
import { badge, button, empty, h, keyed, page } from "../dom.js";
import { listen, loadSessions, soon, state } from "../live.js";
import { baseName } from "../text.js";
import { when } from "../times.js";
import { approvalList, titleOf } from "./approvals.js";

const STATUS = {
  active: "Working",
  waiting_for_permission: "Needs you",
  waiting_for_input: "Your turn",
  idle: "Idle",
  ended: "Ended",
};

export const statusBadge = ({ status }) => badge(status, STATUS[status] ?? status);

export function home(signal) {
  const [cards, rows] = [h("div.stack"), h("div.rows")];
  const calm = empty("Nothing is waiting for you.");
  const hint = empty(
    "No sessions yet. Run ", h("code", {}, "pilothouse connect claude"), " where your agent works, try ",
    h("code", {}, "pilothouse demo"), ", or ", h("a", { href: "#/new" }, "start a run"), ".",
  );
  const older = button("Show older sessions", () => loadSessions(state.olderSessions).then(draw));
  const showApprovals = approvalList(cards, { linked: true });
  const showRows = keyed(rows, rowKey, (item) => (item.status ? row(item) : h("h3", {}, item.name)));

  function draw() {
    const sessions = [...state.sessions.values()].filter((each) => !each.archived);
    sessions.sort((a, b) => (a.status === "ended") - (b.status === "ended") || b.last_activity_at - a.last_activity_at);
    const machines = [...new Set(sessions.map((each) => each.installation_id))];
    showApprovals([...state.approvals.values()]);
    showRows(machines.flatMap((id) => [heading(id), ...sessions.filter((each) => each.installation_id === id)]));
    calm.hidden = !state.ready || state.approvals.size > 0;
    hint.hidden = !state.ready || sessions.length > 0;
    older.hidden = !state.olderSessions;
  }

  listen(signal, soon(draw));
  draw();
  return page("Pilothouse", h("h2", {}, "Needs you"), cards, calm, h("h2", {}, "Sessions"), rows, hint, older);
}

function heading(id) {
  const machine = state.machines.get(id);
  return { id, name: [machine?.custom_emoji, machine?.name ?? "A machine that was removed"].filter(Boolean).join(" ") };
}

const rowKey = (item) => JSON.stringify([item.id, item.name, item.title, item.status, Math.floor(item.last_activity_at / 60_000)]);

function row(session) {
  const facts = h("small", {}, [session.agent, baseName(session.cwd)].filter(Boolean).join(" · "), " · ", when(session.last_activity_at));
  const href = session.driver === "workflow" ? url`#/workflows/${session.id}` : url`#/sessions/${session.id}`;
  return h("a.row", { href }, h("span.what", {}, h("span.title", {}, titleOf(session)), facts), statusBadge(session));
}
