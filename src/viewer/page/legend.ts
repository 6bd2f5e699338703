import { distanceLabel } from "../../catchment/distances.js";
import { type LegendWords, legendWords } from "../../map/legend.js";
import type { Legend } from "../../map/theme.js";
import { familyOf } from "../../map/theme.js";
import { byId, type Child, fill, styled, tag } from "./dom.js";
import { headline } from "./figures.js";
import type { CellMap } from "./map.js";
import { Latest } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

const swatch = (background: string): HTMLElement => styled(tag("i"), { background });

function scaleOf({ heading, title, colours, breaks, ends, keys }: LegendWords): Child {
  return [
    tag("h2", {}, tag("span", { class: "heading" }, heading), title),
    tag("div", { class: "ramp" }, colours.map(swatch)),
    tag("div", { class: "breaks" }, ...breaks.map((text) => tag("span", {}, text))),
    ends && tag("div", { class: "ends" }, tag("span", {}, `← ${ends[0]}`), tag("span", {}, `${ends[1]} →`)),
    tag(
      "div",
      { class: "keys" },
      ...keys.map(({ colour, label }) => tag("span", { class: "key" }, swatch(colour), label)),
    ),
  ];
}

/** The whole result's total, and what the colours mean. */
export class LegendBox {
  /** What it shows now. */
  words?: LegendWords;

  constructor(
    private readonly store: Store,
    private readonly map: CellMap,
  ) {
    const { say, about } = store;
    const requests = new Latest<Legend>();
    const note = tag("p", { class: "note" });
    store.watch([...THEME_KEYS, "language"], async () => {
      const { theme } = store;
      const legend = await requests.ask("legend", theme);
      this.words = legendWords(say, about, theme, legend);
      fill(byId("headline"), headline(store, theme, legend, theme.measure === "empty" ? "" : say("map.wholeResult")));
      fill(byId("legend"), scaleOf(this.words), note);
    });
    store.watch(["camera", "language", "measure", "year"], ({ measure, year }) => {
      const isTooEarly = familyOf(measure) === "change" && year === about.years[0];
      const text = isTooEarly ? say("map.noChangeYet") : this.squaresNote();
      note.textContent = text ?? say("map.cellHelp");
      note.classList.toggle("help", !text);
    });
  }

  /** Undefined where single cells are drawn. */
  squaresNote(): string | undefined {
    const { say, about } = this.store;
    const metres = about.squareMetres[this.map.tileZoom()];
    return metres > about.metres ? say("map.squares", { size: distanceLabel(metres) }) : undefined;
  }
}
