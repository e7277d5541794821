// How a device gets its token.

import { isPaired, keepToken, post } from "../api.js";
import { action, field, h, page } from "../dom.js";

function deviceName() {
  const kind = navigator.userAgent.match(/iPhone|iPad|Android|Mac|Windows|CrOS/)?.[0];
  return kind ? `${kind} console` : "Web console";
}

export function pairing(linked) {
  const input = h("input", { required: true, autocomplete: "one-time-code", autocapitalize: "characters", spellcheck: "false" });
  const problem = h("p.problem", { role: "alert" });
  const redeem = (code) =>
    post("/pair/redeem", { code, name: deviceName() }).then(
      ({ token }) => {
        keepToken(token);
        location.replace("/");
      },
      (error) => (problem.textContent = error.message),
    );
  if (linked) {
    history.replaceState(null, "", "/");
    redeem(linked);
  }
  return page(
    "Pair this device",
    h("p", {}, "Run ", h("code", {}, "pilothouse pair"), " on the server’s machine. Scan the QR code, or type its code here."),
    h("form.card.stack", { onsubmit: action(() => redeem(input.value)) }, field("Pairing code", input), h("button.primary", {}, "Pair"), problem),
    isPaired() && h("a", { href: "/" }, "Go on with the pairing that this device already has"),
  );
}
