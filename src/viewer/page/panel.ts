/** The panel of the chosen cell or place, and its outline on the map. */
import { ringOf } from "../../map/positions.js";
import type { View } from "./address.js";
import { byId, fill, tag } from "./dom.js";
import { saveAreaReport } from "./downloads.js";
import { scrollToPanel, showPanel } from "./layout.js";
import type { CellMap } from "./map.js";
import { describe, numbers, type Subject } from "./panel-body.js";
import { Latest } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

function outline(map: CellMap, subject: Subject | null): void {
  const lines = !subject ? [] : "outline" in subject ? subject.outline : [ringOf(subject.bounds)];
  map.draw("chosen", [{ type: "MultiLineString", coordinates: lines }]);
}

export function setUpPanel(store: Store, map: CellMap): void {
  const { say } = store;
  const body = byId("cell-body");
  const requests = new Latest<Subject | null>();
  const details = tag("details");
  let isNew = true;
  const ask = ({ cell, place }: View): Promise<Subject | null> =>
    cell
      ? requests.ask("cell", { lon: cell[0], lat: cell[1], ...store.course })
      : requests.ask("place", { id: place, ...store.course });
  const bringIntoSight = ({ cell, camera }: View, subject: Subject): void => {
    if (cell) map.uncover(cell);
    else if (!camera) map.fit(subject.bounds, 14);
  };

  byId("close-cell").onclick = () => {
    store.set({ cell: undefined, place: undefined });
    map.gl.getCanvas().focus();
  };
  body.onclick = ({ target }) => {
    if (!(target instanceof HTMLButtonElement)) return undefined;
    const { place } = target.dataset;
    return place ? store.set({ place, cell: undefined, camera: undefined }) : saveAreaReport(store, target);
  };
  store.watch(["cell", "place"], ({ cell, place }) => {
    requests.drop();
    isNew = true;
    showPanel("cell", Boolean(cell || place));
    fill(body, tag("p", { class: "empty" }, say("map.counting")));
    outline(map, null);
  });
  store.watch(["cell", "place", "language", ...THEME_KEYS], async (view) => {
    if (!view.cell && !view.place) return;
    const { theme } = store;
    const subject = await ask(view);
    if (!subject) return void fill(body, tag("p", { class: "empty" }, say(view.cell ? "map.noCell" : "map.noPlace")));
    fill(details, tag("summary", {}, say("map.table")), numbers(store, subject, theme));
    fill(body, describe(store, subject, theme), details);
    if (!isNew) return;
    isNew = false;
    outline(map, subject);
    scrollToPanel("cell");
    bringIntoSight(store.view, subject);
  });
  // An address may ask for the place that is chosen already.
  store.watch(["camera"], async (view) => {
    const subject = !view.camera && view.place && !isNew && (await ask(view));
    if (subject) bringIntoSight(view, subject);
  });
}
