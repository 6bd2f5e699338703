/** The whole result's total, and what the colours mean. */
import { type Legend, NEWLY_SETTLED } from "../api.js";
import { byId, type Child, fill, styled, tag } from "./dom.js";
import { headline } from "./figures.js";
import { distance, groupName, percent, signedPercent } from "./format.js";
import type { CellMap } from "./map.js";
import { Latest } from "./requests.js";
import { type Store, THEME_KEYS } from "./store.js";

const swatch = (background: string): HTMLElement => styled(tag("i"), { background });

function scaleOf({ words, view, about }: Store, { breaks, colours }: Legend): Child {
  const [firstYear] = about.years;
  const decimals = breaks.some((value) => Math.round(1000 * value) % 10) ? 1 : 0;
  const { title, label } = {
    population: {
      title: words.perCell(distance(about.metres)),
      label: (value: number) => value.toLocaleString("en"),
    },
    change: { title: words.changeSince(firstYear), label: (value: number) => signedPercent(value, 0) },
    share: { title: words.shareOf, label: (value: number) => percent(value, decimals) },
  }[view.measure];
  return [
    tag(
      "div",
      { class: "title" },
      tag("h2", {}, title),
      view.measure === "change" && tag("span", { class: "key" }, swatch(NEWLY_SETTLED), words.newlySettled(firstYear)),
    ),
    tag("div", { class: "ramp" }, colours.map(swatch)),
    tag("div", { class: "breaks" }, ...breaks.map((value) => tag("span", {}, label(value).replace("%", "")))),
  ];
}

export function setUpLegend(store: Store, map: CellMap): void {
  const { about } = store;
  const requests = new Latest();
  const note = tag("p", { class: "note" });
  store.watch([...THEME_KEYS, "language"], async () => {
    const { theme, words } = store;
    const legend = await requests.ask<Legend>("legend", { ...theme });
    const { people, firstPeople, everyone } = legend;
    const aside = people < everyone ? words.ofEveryone(percent(people / everyone)) : words.wholeResult;
    fill(byId("headline"), headline(store, groupName(words, about.classes, theme), [people, firstPeople], aside));
    fill(byId("legend"), scaleOf(store, legend), note);
  });
  store.watch(["camera", "language", "measure", "year"], ({ measure, year }) => {
    const { words } = store;
    const metres = about.squareMetres[map.tileZoom()];
    if (measure === "change" && year === about.years[0]) note.textContent = words.noChangeYet;
    else note.textContent = metres > about.metres ? words.squares(distance(metres)) : words.cellHelp;
  });
}
