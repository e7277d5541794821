// Who has access, and what is approved without asking.

import { call, get, post, signOut, url } from "../api.js";
import { action, button, empty, field, fill, h, loaded, page } from "../dom.js";
import { when } from "../times.js";
import { notifications } from "./notifications.js";

export function settings() {
  const sections = { Notifications: notifications, Devices: devices, Machines: machines, Keys: keys, "Always approved": rules };
  return page("Settings", Object.entries(sections).map(([title, load]) => [h("h2", {}, title), loaded(load)]));
}

function removable(name, facts, verb, path, after) {
  const remove = () => confirm(`${verb} “${name}”?`) && call("DELETE", path).then(after);
  const what = h("span.what", {}, h("span.title", {}, name), h("small", {}, facts));
  return h("div.row", {}, what, button(verb, remove, "danger", { "aria-label": `${verb} ${name}` }));
}

const listOr = (rows, ...hint) => (rows.length ? h("div.rows", {}, rows) : empty(...hint));

async function devices(again) {
  const rows = (await get("/v1/me/devices")).devices.map(({ id, name, current, created_at: created }) =>
    removable(name, [current && "This device · ", "paired ", when(created)], current ? "Sign out" : "Revoke", url`/v1/me/devices/${id}`, current ? signOut : again),
  );
  const shown = h("p", { role: "status" });
  const invite = async () => {
    const { code, expires_at: deadline } = await post("/v1/me/invitations");
    fill(shown, "Open this console on the other device and type ", h("code", {}, code), " (", when(deadline, "deadline"), ").");
  };
  return [listOr(rows), button("Pair another device", invite), shown];
}

async function machines(again) {
  const rows = (await get("/v1/me/installations")).installations.map(({ id, name, connector_type: bridge, platform, last_seen_at: seen }) =>
    removable(name, [bridge ?? platform, " · seen ", when(seen)], "Remove", url`/v1/me/installations/${id}`, again),
  );
  const code = h("input", { required: true, autocomplete: "off", autocapitalize: "characters" });
  const claim = action(() => post("/v1/me/pairing/claim", { code: code.value }).then(again));
  const form = h("form.inline", { onsubmit: claim }, field("A bridge’s pairing code", code), h("button.quiet", {}, "Accept"));
  return [listOr(rows, "None yet. Run ", h("code", {}, "pilothouse connect claude"), " on one."), form];
}

async function keys(again) {
  const rows = (await get("/v1/me/keys")).keys.map(({ id, name, scopes, created_at: created }) =>
    removable(name, [scopes.join(", "), " · made ", when(created)], "Revoke", url`/v1/me/keys/${id}`, again),
  );
  return listOr(rows, "No keys. ", h("code", {}, "pilothouse keys create"), " makes one for a hook or another app.");
}

async function rules(again) {
  const rows = (await get("/v1/me/rules")).rules.map(({ id, description, created_at: created }) =>
    removable(description, ["since ", when(created)], "Forget", url`/v1/me/rules/${id}`, again),
  );
  return listOr(rows, "Nothing. Choosing Always on a request adds it here.");
}
