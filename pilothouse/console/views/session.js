// One session: its timeline, what it asks, and a composer.

import { get, post, url } from "../api.js";
import { action, button, fill, h, icon } from "../dom.js";
import { announce, listen, soon, state } from "../live.js";
import { approvalList, titleOf } from "./approvals.js";
import { statusBadge } from "./home.js";
import { stayAtEnd, timeline } from "./timeline.js";

export const backLink = (href) => h("a.back", { href, "aria-label": "Back" }, icon("back"));

export function session(signal, id) {
  const path = url`/v1/me/sessions/${id}`;
  const [title, status, cards] = [h("h1"), h("small"), h("div.stack")];
  const showApprovals = approvalList(cards, { linked: false });
  const stop = button("Stop", () => post(`${path}/stop`), "danger");
  const end = button("End", () => confirm("End this session?") && post(`${path}/end`));
  const changes = h("a.button.quiet", { href: url`#/changes/${id}` }, "Changes");

  function draw() {
    const current = state.sessions.get(id);
    document.title = `${(title.textContent = titleOf(current))} · Pilothouse`;
    fill(status, current && [statusBadge(current), " ", state.machines.get(current.installation_id)?.name]);
    stop.hidden = !current?.interaction_id;
    end.hidden = !current || current.status === "ended" || !stop.hidden;
    changes.hidden = current?.driver !== "runner";
    stayAtEnd(() => showApprovals([...state.approvals.values()].filter((each) => each.session_id === id)));
  }

  // An old session may not be among those that the home page has loaded. If it is gone, the timeline says so.
  const fetchIfUnknown = () => state.sessions.has(id) || get(path).then((data) => announce({ name: "session_updated", data }), () => {});
  listen(signal, soon(draw));
  listen(signal, ({ name }) => name === "reload" && fetchIfUnknown());
  if (state.ready) fetchIfUnknown();
  draw();
  return h(
    "div.conversation",
    {},
    h("header.bar", {}, backLink("#/"), h("div.what", {}, title, status), changes, stop, end),
    h("div.page", {}, timeline(signal, id), cards),
    composer(id, path),
  );
}

function composer(id, path) {
  const draft = `pilothouse.draft.${id}`;
  // The same text under the same key, so that sending again after a lost reply does not say it twice.
  const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");
  let key = newKey();
  const input = h("textarea", { rows: 1, required: true, placeholder: "Message the agent", "aria-label": "Message" }, sessionStorage.getItem(draft));
  input.addEventListener("input", () => {
    sessionStorage.setItem(draft, input.value);
    key = newKey();
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.shiftKey && !event.isComposing && matchMedia("(pointer: fine)").matches) {
      event.preventDefault();
      input.form.requestSubmit();
    }
  });
  const send = async () => {
    const text = input.value;
    await post(`${path}/send`, { text, idempotency_key: key });
    input.value = input.value.replace(text, "");
    input.dispatchEvent(new Event("input"));
    scrollTo(0, document.body.scrollHeight);
  };
  return h("form.composer", { onsubmit: action(send) }, input, h("button.primary", { "aria-label": "Send" }, icon("send")));
}
