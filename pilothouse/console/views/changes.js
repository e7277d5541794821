// What has changed in a channel's working tree.

import { get, url } from "../api.js";
import { empty, h, loaded } from "../dom.js";
import { listen, soon } from "../live.js";
import { diff } from "../text.js";
import { backLink } from "./session.js";

const OPEN_AT_FIRST = 10;

export function changes(signal, id) {
  const files = loaded(async () => {
    const tree = await get(url`/api/channels/${id}/diff`);
    if (tree.files.length === 0) return empty("Nothing is uncommitted, or this is not a git checkout.");
    const patches = tree.diff.split(/^(?=diff --(?:git|cc) )/m);
    const total = h("p.muted", {}, `${tree.files.length} changed, +${tree.total_additions} −${tree.total_deletions}`);
    return [total, patches.map(file)];
  });
  const refresh = soon(files.again, 1000);
  listen(signal, ({ name, data }) => name === "task_completed" && data.session_id === id && refresh());
  document.title = "Changes · Pilothouse";
  return h("div", {}, h("header.bar", {}, backLink(url`#/sessions/${id}`), h("h1", {}, "Changes")), h("div.page", {}, files));
}

function file(patch, index) {
  const name = patch.match(/^diff --\w+ (?:.* "?b\/)?(.*?)"?$/m)?.[1] ?? "A file";
  return h("details.fold", { open: index < OPEN_AT_FIRST }, h("summary", {}, h("code.path", {}, name)), diff(patch));
}
