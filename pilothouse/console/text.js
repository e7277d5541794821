// An agent's Markdown and diffs, as elements.

import { h } from "./dom.js";

const MAX_DIFF_LINES = 2000;
const INLINE = /(`[^`\n]+`|\*\*[^*\n]+\*\*|https?:\/\/[^\s<>()]*[^\s<>().,;:!?'"])/;

export const code = (text) => h("pre.code", {}, text);

export function markdown(text) {
  // Every second part lies between fences. One that is still open is code already.
  return text.split(/^ {0,3}```.*\n?/m).map((part, index) => (index % 2 ? code(part.trimEnd()) : part.split(/\n{2,}/).map(paragraph)));
}

function paragraph(text) {
  const lines = text.replace(/^#{1,6} +(.+)/gm, "**$1**").replace(/^( *)[-*] /gm, "$1• ");
  return text.trim() && h("p", {}, lines.replace(/^\n|\n$/g, "").split(INLINE).map(inline));
}

function inline(part, index) {
  if (index % 2 === 0) return part;
  if (part.startsWith("`")) return h("code", {}, part.slice(1, -1));
  if (part.startsWith("*")) return h("strong", {}, part.slice(2, -2));
  return h("a", { href: part, target: "_blank", rel: "noopener noreferrer" }, part);
}

// One file's diff, without the lines that only name the file.
export function diff(text) {
  const lines = text.replace(/^(?:(?:diff|index|---|\+\+\+|new file|deleted file) .*\n)+/, "").trimEnd().split("\n");
  const kinds = { "+": "span.added", "-": "span.removed", "@": "span.hunk" };
  const hidden = lines.length - MAX_DIFF_LINES;
  const shown = lines.slice(0, MAX_DIFF_LINES).map((line) => h(kinds[line[0]] ?? "span", {}, line || " "));
  return h("pre.code.diff", {}, shown, hidden > 0 && h("span.hunk", {}, `${hidden} more lines are not shown`));
}

// What is being approved must not be able to hide or reorder its own characters.
export const literal = (text) =>
  text.replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, (character) => `‹U+${character.codePointAt(0).toString(16).toUpperCase()}›`);

export const baseName = (path) => path?.split("/").findLast(Boolean);
