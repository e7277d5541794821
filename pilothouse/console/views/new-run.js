// Starting an agent in a project on the server's machine, or a session on a bridge.

import { get, post, url } from "../api.js";
import { action, field, h, loaded, page } from "../dom.js";

const TITLE_LENGTH = 60;

export function newRun() {
  return page("New run", loaded(form));
}

async function form() {
  const [channels, { installations }] = await Promise.all([get("/api/channels?platform=local"), get("/v1/me/installations")]);
  const places = [
    ...channels.filter((each) => !each.parent_id).map((each) => ({ name: each.dir_path, channel: each.channel_id })).reverse(),
    ...installations.filter((each) => each.connector_type).map((each) => ({ name: `${each.name} (bridge)`, bridge: each.id })),
    { name: "Another directory…" },
  ];
  const choice = h("select", { onchange: adapt }, places.map(({ name }) => h("option", {}, name)));
  const directory = h("input", { placeholder: "/path/to/project", autocapitalize: "off", spellcheck: "false" });
  const prompt = h("textarea", { rows: 5, required: true, placeholder: "What should the agent do?" });
  const plan = h("input", { type: "checkbox" });
  const directoryField = field("Directory on the server’s machine", directory);
  const planField = h("label.option", {}, plan, "Show me a plan first");

  function adapt() {
    const { channel, bridge } = places[choice.selectedIndex];
    directoryField.hidden = !(directory.required = !channel && !bridge);
    planField.hidden = Boolean(bridge);
  }

  async function start() {
    const { channel, bridge } = places[choice.selectedIndex];
    const title = prompt.value.trim().split("\n")[0].slice(0, TITLE_LENGTH) || "New run";
    let id;
    if (bridge) {
      id = (await post("/v1/me/sessions", { installation_id: bridge, title })).session_id;
      await post(url`/v1/me/sessions/${id}/send`, { text: prompt.value });
    } else {
      const project = channel ?? (await post("/api/channels", { dir_path: directory.value.trim() })).channel_id;
      id = (await post("/api/threads", { channel_id: project, name: title })).thread_id;
      await post("/api/messages", { channel_id: id, content: prompt.value, mode: plan.checked ? "plan" : null });
    }
    location.hash = url`#/sessions/${id}`;
  }

  adapt();
  const controls = [field("Project", choice), directoryField, field("Prompt", prompt), planField, h("button.primary", {}, "Start")];
  return h("form.card.stack", { onsubmit: action(start) }, controls);
}
