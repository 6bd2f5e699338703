/** The pins on the map, their radii, and sites from a file. */
import { Marker } from "maplibre-gl";
import { areRadii, type Bounds, type Pin, type Position, VIEWER_LIMITS } from "../api.js";
import { tidy } from "./address.js";
import { byId, tag } from "./dom.js";
import { distance, parseDistances } from "./format.js";
import type { CellMap } from "./map.js";
import { tell } from "./messages.js";
import { ask, Refused } from "./requests.js";
import type { Store } from "./store.js";
import { hasRoomFor } from "./tools.js";

/** More names than this would hide the map, so they show only under the pointer. */
const MOST_NAMED = 12;

export function boundsAround(points: readonly Position[]): Bounds {
  const [lons, lats] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [Math.min(...lons), Math.min(...lats), Math.max(...lons), Math.max(...lats)];
}

function showMarkers(store: Store, map: CellMap): void {
  let markers: Marker[] = [];
  store.watch(["pins", "areas"], ({ pins, areas }) => {
    for (const marker of markers) marker.remove();
    // An area's marker stands on its northernmost corner, which is surely part of it.
    const tops = areas.map(({ name, corners }) => ({ name, at: corners.reduce((a, b) => (b[1] > a[1] ? b : a)) }));
    const sites = [...pins, ...tops];
    byId("map").classList.toggle("crowded", sites.length > MOST_NAMED);
    markers = sites.map(({ name, at }, index) => {
      const element = tag("div", { class: "marker number" }, String(index + 1), name && tag("span", {}, name));
      const marker = new Marker({ element, draggable: index < pins.length }).setLngLat(at).addTo(map.gl);
      Object.assign(element, { role: "img", ariaLabel: name });
      marker.on("dragend", () =>
        store.set({ pins: pins.with(index, { name, at: tidy(marker.getLngLat().toArray()) }) }),
      );
      return marker;
    });
  });
}

function bindRadii(store: Store): void {
  const input = byId<HTMLInputElement>("radii");
  const judge = (valid: boolean): void => {
    const { radiiHelp, badRadii } = store.words;
    const { radii, leastMetres, mostMetres } = VIEWER_LIMITS;
    input.ariaInvalid = String(!valid);
    byId("radii-help").textContent = valid ? radiiHelp : badRadii(radii, distance(leastMetres), distance(mostMetres));
  };
  input.onchange = () => {
    const radii = [...new Set(parseDistances(input.value))].sort((one, other) => one - other);
    if (areRadii(radii)) store.set({ radii });
    else judge(false);
  };
  store.watch(["radii", "language"], ({ radii }) => {
    input.value = radii.map(distance).join(", ");
    judge(true);
  });
}

async function loadSites(store: Store, map: CellMap, file: File): Promise<void> {
  const { badFile, tooManySites } = store.words;
  if (file.size > VIEWER_LIMITS.bodyBytes) return tell(`${badFile} ${tooManySites(VIEWER_LIMITS.sites)}`);
  try {
    const pins = await ask<Pin[]>("sites", { name: file.name }, { body: file });
    if (!hasRoomFor(store, pins.length)) return;
    store.set({ pins: [...store.view.pins, ...pins] });
    map.afterTable = () => map.fit(boundsAround(pins.map(({ at }) => at)), 11.5);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    tell(`${badFile} ${error.message}`);
  }
}

export function setUpSites(store: Store, map: CellMap): void {
  showMarkers(store, map);
  bindRadii(store);
  const picker = byId<HTMLInputElement>("file");
  byId("load").onclick = () => picker.click();
  picker.onchange = async () => {
    const [file] = picker.files ?? [];
    // Otherwise the same file, once mended, could not be chosen again.
    picker.value = "";
    if (file) await loadSites(store, map, file);
  };
}
