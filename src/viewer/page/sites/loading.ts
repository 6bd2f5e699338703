/** Sites from a file. */
import { boundsAround } from "../../../map/positions.js";
import { type Pin, type SiteFile, VIEWER_LIMITS } from "../../api.js";
import { tidy } from "../address.js";
import { byId } from "../dom.js";
import type { CellMap } from "../map.js";
import { tell } from "../messages.js";
import { ask, Refused } from "../requests.js";
import type { Store } from "../store.js";
import { addPins } from "./edits.js";

const keyOf = ({ name, at }: Pin): string => `${at}/${name}`;

/** Two stores may share a spot or a name, but not both. `loaded` knows a site that was renamed since. */
function isOnMap(pin: Pin, pins: readonly Pin[], loaded: ReadonlySet<string>): boolean {
  return pins.some(({ name, at }) => String(at) === String(pin.at) && (name === pin.name || loaded.has(keyOf(pin))));
}

async function addSites(store: Store, map: CellMap, file: SiteFile, loaded: Set<string>): Promise<void> {
  const { say, view } = store;
  const pins = file.pins.map((pin) => ({ ...pin, at: tidy(pin.at) }));
  const fresh = pins.filter((pin) => !isOnMap(pin, view.pins, loaded));
  if (!addPins(store, fresh)) return;
  for (const pin of fresh) loaded.add(keyOf(pin));
  const outside = file.outside.map((index) => pins[index]);
  const notes = [
    ...(fresh.length < pins.length ? [say("map.alreadyThere", { count: pins.length - fresh.length })] : []),
    ...(outside.length > 0
      ? [say("map.sitesOutside", { sites: outside.map(({ name, at }) => `${name} (${at[1]}, ${at[0]})`) })]
      : []),
    ...file.notes,
  ];
  if (notes.length > 0) tell(fresh.length > 0 ? [say("map.added", { count: fresh.length }), ...notes] : notes);
  // The table's height decides how much of the map is left.
  await store.settled();
  const inside = pins.filter((pin) => !outside.includes(pin));
  if (inside.length > 0) map.fit(boundsAround(inside.map(({ at }) => at)), 11.5);
}

async function readFile({ say }: Store, file: File): Promise<SiteFile | undefined> {
  try {
    if (file.size > VIEWER_LIMITS.bodyBytes) throw new Refused(say("map.tooManySites", { most: VIEWER_LIMITS.sites }));
    return await ask<SiteFile>("site-file", { name: file.name }, { body: file });
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    tell([say("map.badFile"), ...error.message.split("\n")]);
    return undefined;
  }
}

export function setUpLoading(store: Store, map: CellMap): void {
  const picker = byId<HTMLInputElement>("file");
  const loaded = new Set<string>();
  byId("load").onclick = () => picker.click();
  picker.onchange = async () => {
    const [file] = picker.files ?? [];
    // Otherwise the same file, once mended, could not be chosen again.
    picker.value = "";
    const sites = file && (await readFile(store, file));
    if (sites) await addSites(store, map, sites, loaded);
  };
}
