// What waits for a person, as cards that can be answered.

import { post, url } from "../api.js";
import { action, badge, button, field, h, keyed } from "../dom.js";
import { announce, state } from "../live.js";
import { baseName, code, diff, literal, markdown } from "../text.js";
import { when } from "../times.js";

// A function that shows the approvals which it is given in the element.
export const approvalList = (element, { linked }) =>
  keyed(element, (each) => each.approval_id, (each) => card(each, linked));

export const titleOf = (session) => session?.title || baseName(session?.cwd) || "Untitled session";

function card(approval, linked) {
  const decide = async (decision, more) => {
    const settled = await post(url`/v1/me/approvals/${approval.approval_id}`, { decision, ...more });
    announce({ name: "approval_resolved", data: settled });
  };
  const place = [titleOf(state.sessions.get(approval.session_id)), state.machines.get(approval.installation_id)?.name];
  return h(
    "article.card.stack.approval",
    {},
    h(
      "header",
      {},
      h("h3", {}, approval.title),
      ["high", "critical"].includes(approval.severity) && badge("failed", "Risky"),
      approval.expires_at && when(approval.expires_at, "deadline"),
    ),
    linked && h("a.place", { href: url`#/sessions/${approval.session_id}` }, place.filter(Boolean).join(" · ")),
    approval.kind === "question" ? questions(approval, decide) : request(approval, decide),
  );
}

function request(approval, decide) {
  return [
    approval.message && h("div.prose", {}, approval.kind === "review" ? markdown(approval.message) : h("p", {}, literal(approval.message))),
    approval.details_ct && h("p.muted", {}, "Its details are encrypted, and cannot be shown here."),
    approval.command && code(literal(approval.command)),
    (approval.file_path || approval.host) && h("code.path", {}, literal(approval.file_path ?? approval.host)),
    approval.diff && diff(literal(approval.diff.replaceAll("\r\n", "\n"))),
    h(
      "div.choices",
      {},
      button("Deny", () => decide("deny"), "danger"),
      approval.kind === "permission" && button("Always", () => decide("approve_always"), "quiet", { title: "Approve this same request from now on" }),
      button("Approve", () => decide("approve"), "primary"),
    ),
  ];
}

function questions(approval, decide) {
  const part = ({ question, options, multi_select: several }, name) =>
    h(
      "fieldset.stack",
      {},
      h("legend", {}, question),
      options.map(({ label, description }) =>
        h("label.option", {}, h("input", { type: several ? "checkbox" : "radio", name, value: label }), h("span", {}, label, h("small", {}, description))),
      ),
      field("Or in your own words", h("input", { name: `own${name}`, autocomplete: "off" })),
    );
  const answer = (event) => {
    const given = new FormData(event.target);
    const answers = approval.questions.map(({ question }, name) => [question, given.get(`own${name}`).trim() || given.getAll(name).join(", ")]);
    if (answers.some(([, text]) => !text)) throw new Error("Choose an answer to each question.");
    return decide("approve", { answers: Object.fromEntries(answers) });
  };
  const choices = h("div.choices", {}, button("Decline", () => decide("deny"), "danger"), h("button.primary", {}, "Answer"));
  return h("form.stack", { onsubmit: action(answer) }, approval.questions.map(part), choices);
}
