import { familyOf } from "../../map/theme.js";
import { count, percent, signedCount, signedPercent } from "../../map/words.js";
import type { Square } from "../api.js";
import { byId, styled } from "./dom.js";
import { isRatio, valueText } from "./figures.js";
import type { CellMap } from "./map.js";
import { Latest } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

const REST_MS = 60;

function describe({ say, theme, about }: Store, { value }: Square, zoom: number): string {
  const { measure } = theme;
  if (value === null) return say("map.newlySettled", { year: about.years[0] });
  if (measure === "change") return signedPercent(value);
  if (measure === "empty") return percent(value, 0);
  if (isRatio(theme)) return valueText(theme, value);
  const text = familyOf(measure) === "change" ? signedCount(value) : count(value);
  const amount = say("map.amount", { count: text, households: theme.count !== "people" });
  if (measure === "density") return say("map.perHectare", { amount });
  return about.squareMetres[zoom] > about.metres ? say("map.mean", { amount }) : amount;
}

/** The value under the pointer, once it rests. */
export function setUpTip(store: Store, map: CellMap): void {
  const tip = byId("tip");
  const requests = new Latest<Square | null>();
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
      const square = await requests.ask("square", {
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
