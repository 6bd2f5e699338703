/** The sites' markers on the map, and their radii. */
import { Marker } from "maplibre-gl";
import { distanceLabel, parseDistances } from "../../../catchment/distances.js";
import { areRadii, VIEWER_LIMITS } from "../../api.js";
import { tidy } from "../address.js";
import { byId, revertOnEscape, tag } from "../dom.js";
import type { CellMap } from "../map.js";
import type { Store } from "../store.js";
import { type Edits, sitesOf } from "./edits.js";

/** More names than this would hide the map, so they show only under the pointer. */
const MOST_NAMED = 12;

function showMarkers(store: Store, map: CellMap, edits: Edits): void {
  const markers: Marker[] = [];
  const markerFor = (index: number): Marker => {
    const marker = new Marker({ element: tag("div", { class: "marker number" }) }).setLngLat([0, 0]).addTo(map.gl);
    marker.on("dragend", () => edits.change(index, { at: tidy(marker.getLngLat().toArray()) }));
    return marker;
  };
  // Markers are kept, because the press that starts a drag may also end a rename.
  store.watch(["pins", "areas"], (view) => {
    const sites = sitesOf(view);
    byId("map").classList.toggle("crowded", sites.length > MOST_NAMED);
    for (const marker of markers.splice(sites.length)) marker.remove();
    for (const [index, site] of sites.entries()) {
      markers[index] ??= markerFor(index);
      // An area's marker stands on its northernmost corner, which is surely part of it.
      const at = "at" in site ? site.at : site.corners.reduce((one, other) => (other[1] > one[1] ? other : one));
      const element = markers[index]
        .setLngLat(at)
        .setDraggable("at" in site)
        .getElement();
      element.replaceChildren(String(index + 1), site.name && tag("span", {}, site.name));
      element.dataset.role = ("at" in site && site.role) || "own";
      Object.assign(element, { role: "img", ariaLabel: site.name });
    }
  });
}

function bindRadii(store: Store): void {
  const input = byId<HTMLInputElement>("radii");
  const { radii: most, leastMetres, mostMetres } = VIEWER_LIMITS;
  const limits = { most, shortest: distanceLabel(leastMetres), longest: distanceLabel(mostMetres) };
  const kept = (): string => store.view.radii.map(distanceLabel).join(", ");
  const judge = (valid: boolean): void => {
    input.ariaInvalid = String(!valid);
    byId("radii-help").textContent = valid ? store.say("map.radiiHelp") : store.say("map.badRadii", limits);
  };
  input.onchange = () => {
    const radii = [...new Set(parseDistances(input.value))].sort((one, other) => one - other);
    if (areRadii(radii)) store.set({ radii });
    else judge(false);
  };
  revertOnEscape(input, kept, () => judge(true));
  store.watch(["radii", "language"], () => {
    input.value = kept();
    judge(true);
  });
}

export function setUpPins(store: Store, map: CellMap, edits: Edits): void {
  showMarkers(store, map, edits);
  bindRadii(store);
}
