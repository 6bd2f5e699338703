import { MESH_ID } from "../api.js";
import { saveFile } from "./dom.js";
import { tell } from "./messages.js";
import { request } from "./requests.js";
import type { Store } from "./store.js";

/** Saves a file that the server makes, which may take long. Its button rests meanwhile. */
export async function downloadFile(
  { say }: Store,
  button: HTMLButtonElement,
  name: string,
  ask: () => Promise<Response>,
): Promise<void> {
  button.disabled = true;
  tell(say("map.preparing"));
  try {
    saveFile(await (await ask()).blob(), name);
    tell();
  } finally {
    button.disabled = false;
  }
}

/** On the chosen place. A mesh has no report, so with one of those, or with none, it is on the whole result. */
export function saveAreaReport(store: Store, button: HTMLButtonElement): Promise<void> {
  const { scenario, year } = store.theme;
  const place = store.view.place?.startsWith(MESH_ID) ? "" : (store.view.place ?? "");
  const name = place ? `report-${place}.html` : "report.html";
  return downloadFile(store, button, name, () => request("area-report", { place, scenario, year }));
}
