// What is true now, kept current from the event stream. After any break it goes on from the last event that it saw.

import { get, request } from "./api.js";
import { setServerTime } from "./times.js";

const SILENCE = 40_000; // The server speaks at least every 15 seconds.

export const state = { ready: false, sessions: new Map(), machines: new Map(), approvals: new Map(), olderSessions: null };

const listeners = new Set();
let position = null;
let interrupt = () => {};

// Calls the listener with each event until the signal aborts. After `reload`, all that was known may be out of date.
export function listen(signal, listener) {
  listeners.add(listener);
  signal?.addEventListener("abort", () => listeners.delete(listener));
}

export function announce(event) {
  const { name, data } = event;
  if (name === "session_deleted") state.sessions.delete(data.session_id);
  else if (name.startsWith("session_")) state.sessions.set(data.session_id, data.session);
  else if (name.startsWith("installation_")) state.machines.set(data.installation_id, data.installation);
  else if (name === "approval_requested") state.approvals.set(data.approval_id, data);
  else if (name === "approval_resolved") state.approvals.delete(data.approval_id);
  else if (data?.ts && state.sessions.has(data.session_id)) state.sessions.get(data.session_id).last_activity_at = data.ts;
  for (const listener of listeners) listener(event);
}

export async function loadSessions(cursor) {
  const page = await get(`/v1/me/sessions?order=activity&archived=false${cursor ? `&cursor=${cursor}` : ""}`);
  if (!cursor) state.sessions.clear();
  for (const session of page.sessions) state.sessions.set(session.id, session);
  state.olderSessions = page.next_cursor;
}

async function reload() {
  const snapshot = await get("/v1/me/snapshot");
  setServerTime(snapshot.ts);
  const [{ installations }] = await Promise.all([get("/v1/me/installations"), loadSessions()]);
  state.machines = new Map(installations.map((each) => [each.id, each]));
  state.approvals = new Map(snapshot.pending_approvals.map((each) => [each.approval_id, each]));
  state.ready = true;
  position = snapshot.last_event_id;
  announce({ name: "reload" });
}

async function read(onOpen) {
  const connection = new AbortController();
  interrupt = () => connection.abort();
  let watchdog = setTimeout(interrupt, SILENCE);
  try {
    const response = await request("/v1/me/stream", { headers: { "Last-Event-ID": position }, signal: connection.signal });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    onOpen();
    for (let rest = "", piece; !(piece = await reader.read()).done; ) {
      clearTimeout(watchdog);
      watchdog = setTimeout(interrupt, SILENCE);
      const blocks = (rest + piece.value).split("\n\n");
      rest = blocks.pop();
      for (const block of blocks) {
        const { id, event, data } = Object.fromEntries(block.split("\n").map((line) => line.split(/: (.*)/s)));
        if (event === "gap") return void (position = null);
        if (id) position = Number(id);
        if (data) announce({ id: position, name: event, data: JSON.parse(data) });
      }
    }
  } finally {
    clearTimeout(watchdog);
    connection.abort();
  }
}

export async function follow(showOffline) {
  // A phone that slept holds a connection that is dead without knowing it.
  addEventListener("online", () => interrupt());
  addEventListener("offline", () => interrupt());
  document.addEventListener("visibilitychange", () => document.hidden || interrupt());
  for (let failures = 0; ; failures++) {
    try {
      if (position === null) await reload();
      await read(() => {
        if (failures > 1) announce({ name: "online" });
        failures = 0;
        showOffline(false);
      });
    } catch {
      if (failures > 0) showOffline(true);
    }
    await new Promise((resume) => setTimeout((interrupt = resume), Math.min(100 * 2 ** failures, 5000)));
  }
}

// Runs the work once for a burst of calls.
export function soon(work, delay = 30) {
  let timer = null;
  return () => {
    timer ??= setTimeout(() => {
      timer = null;
      work();
    }, delay);
  };
}
