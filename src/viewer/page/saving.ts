/** Saves the view as a PNG, prints it, and saves the report on its place. */
import { byId, fill, saveFile } from "./dom.js";
import { saveAreaReport } from "./downloads.js";
import type { LegendBox } from "./legend.js";
import type { CellMap } from "./map.js";
import { SHARPNESS } from "./painter.js";
import { pictureOf } from "./picture.js";
import type { Store } from "./store.js";

export function setUpSaving(store: Store, map: CellMap, box: LegendBox): void {
  const { say, about } = store;
  const picture = (): HTMLCanvasElement | undefined => {
    const { language, baseMap, place } = store.view;
    const notes = [
      box.squaresNote(),
      !about.years.includes(store.view.year) && say("map.interpolatedHelp"),
      about.credit[language],
      baseMap && say("map.credit.baseMap"),
    ].filter((note) => typeof note === "string");
    if (!box.words) return undefined;
    // The heading of these says only who is counted.
    const { measure } = store.view;
    const isQualified = ["density", "change", "net", "difference"].includes(measure);
    const title = say("map.pictureTitle", {
      place: place && byId("cell").querySelector("h2")?.textContent,
      heading: box.words.heading,
      measure: isQualified ? say(`map.measure.${measure}`) : undefined,
    });
    return pictureOf(map, { title, legend: box.words, notes });
  };
  /** Waits for the whole view, and draws it finer than the screen needs. */
  const sharply = async <T>(use: () => T): Promise<T> => {
    await store.settled();
    map.gl.setPixelRatio(SHARPNESS);
    try {
      await map.drawn();
      return use();
    } finally {
      map.gl.setPixelRatio(devicePixelRatio);
    }
  };

  byId("save").onclick = async () => {
    const name = `${about.name.replace(/\.meshpop$/i, "")}-${store.view.measure}-${store.view.year}.png`;
    (await sharply(picture))?.toBlob((blob) => blob && saveFile(blob, name));
  };
  const report = byId<HTMLButtonElement>("area-report");
  report.onclick = () => saveAreaReport(store, report);
  byId("print").onclick = () => sharply(() => print());
  // Paper has another shape than the window, and WebGL would not draw for it in time. So it gets the picture.
  addEventListener("beforeprint", () => fill(byId("sheet"), picture()));
  addEventListener("afterprint", () => fill(byId("sheet")));
}
