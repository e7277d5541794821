// Starts the console, and shows the view that the address names.

import { isPaired } from "./api.js";
import { fill, h, icon } from "./dom.js";
import { follow, listen, state } from "./live.js";
import { automation, workflowRun } from "./views/automation.js";
import { changes } from "./views/changes.js";
import { home } from "./views/home.js";
import { newRun } from "./views/new-run.js";
import { pairing } from "./views/pairing.js";
import { session } from "./views/session.js";
import { settings } from "./views/settings.js";

const VIEWS = { "": home, sessions: session, changes, new: newRun, automation, workflows: workflowRun, settings };
const TABS = [
  ["", "Home", "home"],
  ["new", "New run", "add"],
  ["automation", "Automation", "clock"],
  ["settings", "Settings", "sliders"],
];

const [view, tabs, offline] = ["view", "tabs", "offline"].map((id) => document.getElementById(id));
const waiting = h("span.count");
let leaving = new AbortController();

function show() {
  const code = location.hash.match(/^#pair=(.+)/)?.[1];
  if (code || !isPaired()) return fill(view, pairing(code));
  const [, name = "", id = ""] = location.hash.split("/");
  leaving.abort();
  leaving = new AbortController();
  document.body.dataset.view = name;
  const link = ([target, label, picture]) =>
    h("a", { href: `#/${target}`, "aria-current": target === name && "page" }, icon(picture), label, !target && waiting);
  fill(tabs, TABS.map(link)).hidden = false;
  fill(view, (Object.hasOwn(VIEWS, name) ? VIEWS[name] : home)(leaving.signal, decodeURIComponent(id)));
  view.focus({ preventScroll: true });
  scrollTo(0, 0);
}

async function install() {
  await navigator.serviceWorker.register("/worker.js");
  const files = performance.getEntriesByType("resource").map((entry) => new URL(entry.name).pathname);
  (await navigator.serviceWorker.ready).active.postMessage(["/", ...new Set(files.filter((path) => path.startsWith("/console/")))]);
}

if (isPaired()) {
  listen(null, () => (waiting.textContent = state.approvals.size || ""));
  follow((isOffline) => (offline.hidden = !isOffline));
  if (navigator.serviceWorker) install().catch(() => {}); // Without it the console still works while online.
}
addEventListener("hashchange", show);
show();
