import type { Square } from "../api.js";
import { byId, styled } from "./dom.js";
import { count, percent, signedPercent } from "./format.js";
import type { CellMap } from "./map.js";
import { Latest } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

const REST_MS = 60;

function describe({ words, view, about }: Store, { value }: Square, zoom: number): string {
  if (value === null) return words.newlySettled(about.years[0]);
  if (view.measure !== "population") return view.measure === "change" ? signedPercent(value) : percent(value);
  const people = words.people(count(value));
  return about.squareMetres[zoom] > about.metres ? words.mean(people) : people;
}

/** The value under the pointer, once it rests. */
export function setUpTip(store: Store, map: CellMap): void {
  const tip = byId("tip");
  const requests = new Latest();
  let timer: number | undefined;
  const hide = (): void => {
    clearTimeout(timer);
    requests.drop();
    tip.hidden = true;
  };
  map.gl.on("mousemove", ({ lngLat, point }) => {
    hide();
    if (map.gl.isMoving()) return;
    timer = setTimeout(async () => {
      const z = map.tileZoom();
      const square = await requests.ask<Square | null>("square", {
        ...store.theme,
        z,
        lon: lngLat.lng,
        lat: lngLat.lat,
      });
      if (!square) return;
      styled(tip, { left: `${point.x}px`, top: `${point.y}px` }).textContent = describe(store, square, z);
      tip.hidden = false;
    }, REST_MS);
  });
  map.gl.on("mouseout", hide);
  map.gl.on("movestart", hide);
  store.watch(THEME_KEYS, hide);
}
