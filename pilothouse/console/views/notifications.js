// Which kinds of push reach which device.

import { call, get, post, url } from "../api.js";
import { action, button, empty, field, h, toast } from "../dom.js";

const KINDS = { attention: "An agent needs me", finished: "A turn finishes", idle: "A session goes idle", started: "A session starts" };

export async function notifications(again) {
  const { targets, vapid_public_key: key } = await get("/v1/me/push");
  const subscribed = targets.some((each) => each.current && each.channel === "webpush");
  const topic = h("input", { type: "url", required: true, placeholder: "https://ntfy.sh/a-secret-topic", autocapitalize: "off" });
  const addTopic = action(() => post("/v1/me/push/targets", { channel: "ntfy", address: topic.value }).then(again));
  return [
    targets.map((each) => card(each, again)),
    !subscribed && (obstacle() ?? button("Notify this device", () => subscribe(key).then(again), "primary")),
    h("form.inline", { onsubmit: addTopic }, field("Or an ntfy topic", topic), h("button.quiet", {}, "Add")),
  ];
}

function obstacle() {
  if (!isSecureContext) return empty("A browser takes pushes only over HTTPS. Reach the server that way, or use ntfy.");
  if (!("PushManager" in window)) return empty("This browser takes no pushes. On an iPhone, add the console to the Home Screen and open it there.");
  return Notification.permission === "denied" ? empty("Notifications are blocked for this site in the browser’s settings.") : null;
}

async function subscribe(key) {
  if ((await Notification.requestPermission()) !== "granted") throw new Error("Notifications were not allowed.");
  const { pushManager } = await navigator.serviceWorker.ready;
  await (await pushManager.getSubscription())?.unsubscribe(); // It may be for a key that the server no longer has.
  const { endpoint, keys } = (await pushManager.subscribe({ userVisibleOnly: true, applicationServerKey: key })).toJSON();
  await post("/v1/me/push/targets", { channel: "webpush", address: endpoint, ...keys });
}

function card(target, again) {
  const path = url`/v1/me/push/targets/${target.id}`;
  const save = (event) => call("PATCH", path, { kinds: new FormData(event.target.form).getAll("kind") }).catch((error) => (toast(error.message), again()));
  const choice = ([kind, words]) =>
    h("label.option", {}, h("input", { type: "checkbox", name: "kind", value: kind, checked: target.kinds.includes(kind) }), words);
  return h(
    "form.card.stack",
    { onchange: save },
    h("fieldset", {}, h("legend", {}, target.label), Object.entries(KINDS).map(choice)),
    target.last_error && h("p.problem", {}, target.last_error),
    h("div.choices", {}, button("Remove", () => call("DELETE", path).then(again), "danger"), button("Send a test", async () => toast((await post(`${path}/test`)).detail))),
  );
}
