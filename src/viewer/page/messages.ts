import { byId, fill, tag } from "./dom.js";
import { ask, Refused, Replaced, Unreachable } from "./requests.js";
import type { Store } from "./store.js";

const WAS_REPLACED = "replaced";
const RETRY_MS = 1000;

/** Shows a message over the map until it is dismissed, or with none hides it. `action` adds a button to it. */
export function tell(text: string | readonly string[] = [], action?: { name: string; act: () => void }): void {
  const lines = [text].flat();
  byId("message").hidden = lines.length === 0;
  fill(byId("message-text"), ...lines.map((line) => tag("p", {}, line)));
  const button = byId("message-action");
  button.hidden = !action;
  button.textContent = action?.name ?? "";
  button.onclick = action?.act ?? null;
}

let isWaiting = false;

/** The address holds the view, so loading the page again loses nothing. A file that is being copied takes a while. */
async function reloadOnceReadable(): Promise<void> {
  if (isWaiting) return;
  isWaiting = true;
  for (;;) {
    try {
      await ask("about", { edition: "" });
      sessionStorage.setItem(WAS_REPLACED, "yes");
      return location.reload();
    } catch (error) {
      if (error instanceof Replaced) tell(error.message);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** Any request that fails, and that nothing else explains, ends up as a message. */
export function explainFailures(noServer: () => string): void {
  byId("dismiss").onclick = () => tell();
  addEventListener("unhandledrejection", (event) => {
    const { reason } = event;
    if (reason instanceof Unreachable) tell(noServer());
    else if (reason instanceof Replaced) reloadOnceReadable();
    else if (reason instanceof Refused) tell(reason.message);
    else if (reason?.name !== "AbortError") return;
    event.preventDefault();
  });
}

/** Looks out for a new edition of the result, and says so when the page has moved to one. */
export function followEdition({ say }: Store): void {
  // Whoever replaces the file does so in another window.
  addEventListener("focus", () => ask("about"));
  if (sessionStorage.getItem(WAS_REPLACED)) tell(say("map.replaced"));
  sessionStorage.removeItem(WAS_REPLACED);
}
