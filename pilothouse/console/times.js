// Times that keep themselves current, by the server's clock.

import { h } from "./dom.js";

let skew = 0;

export function setServerTime(instant) {
  skew = instant - Date.now();
}

function span(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const unit = [["d", 86400], ["h", 3600], ["m", 60]].find(([, size]) => seconds >= size);
  return unit && `${Math.floor(seconds / unit[1])}${unit[0]}`;
}

function words({ instant, kind }) {
  const ahead = instant - Date.now() - skew;
  if (kind !== "deadline") return span(Math.abs(ahead)) ? (ahead > 0 ? `in ${span(ahead)}` : `${span(-ahead)} ago`) : "now";
  const seconds = Math.max(0, Math.ceil(ahead / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")} left`;
}

export function when(time, kind = "relative") {
  const date = new Date(time);
  const attributes = { datetime: date.toISOString(), title: date.toLocaleString(), "data-instant": +date, "data-kind": kind };
  return h("time", attributes, words({ instant: +date, kind }));
}

setInterval(() => {
  for (const element of document.querySelectorAll("time")) {
    const text = words(element.dataset);
    if (element.textContent !== text) element.textContent = text;
  }
}, 1000);
