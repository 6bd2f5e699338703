import { byId } from "./dom.js";
import { Refused, Unreachable } from "./requests.js";
import type { Words } from "./words.js";

/** Shows a message over the map until it is dismissed, or with none hides it. */
export function tell(text = ""): void {
  byId("message").hidden = !text;
  byId("message-text").textContent = text;
}

/** Any request that fails, and that nothing else explains, ends up as a message. */
export function setUpMessages(words: () => Words): void {
  byId("dismiss").onclick = () => tell();
  addEventListener("unhandledrejection", (event) => {
    const { reason } = event;
    if (reason instanceof Unreachable) tell(words().noServer);
    else if (reason instanceof Refused) tell(reason.message);
    else if (reason?.name !== "AbortError") return;
    event.preventDefault();
  });
}
