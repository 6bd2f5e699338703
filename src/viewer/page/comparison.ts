/** The catchments side by side, and their downloads. */
import { type CatchmentView, type Estimate, groupSum, type Sites, VIEWER_LIMITS } from "../api.js";
import { sparkline } from "./charts.js";
import { byId, type Child, fill, tag } from "./dom.js";
import { changeFigure } from "./figures.js";
import { ageRange, count, distance, percent } from "./format.js";
import type { CellMap } from "./map.js";
import { tell } from "./messages.js";
import { Latest, request } from "./requests.js";
import { boundsAround } from "./sites.js";
import { SITE_KEYS, type Store } from "./store.js";

/** Children, working ages and the old, in five-year classes. */
const BAND_STARTS = [0, 3, 13];

const bodyOf = ({ pins, areas, radii }: Sites): string => JSON.stringify({ pins, areas, radii });

function bandsOf(classes: number): { sex: "both"; from: number; to: number }[] {
  return BAND_STARTS.map((from, at) => ({ sex: "both", from, to: BAND_STARTS[at + 1] ?? classes }));
}

function head({ words, about, view }: Store): HTMLElement {
  const cell = (text: string, kind?: string): HTMLElement => tag("th", { scope: "col", class: kind }, text);
  return tag(
    "tr",
    {},
    cell(words.site),
    cell(words.radius),
    cell(String(about.years[0]), "medium"),
    cell(String(view.year)),
    cell(words.interval, "medium"),
    cell(words.change),
    cell(words.trend, "wide"),
    bandsOf(about.classes).map(({ from, to }) => cell(ageRange(words, about.classes, from, to), "wide")),
    tag("td"),
  );
}

function figures({ words, about, view }: Store, { radius, outside, years }: CatchmentView): Child {
  const [first] = years;
  const shown: Estimate = years.find(({ year }) => year === view.year) ?? first;
  const { total, low, high, people } = shown;
  const cell = (content: Child, kind?: string): HTMLElement => tag("td", { class: kind }, content);
  return [
    cell([
      radius === null ? words.polygon : distance(radius),
      outside >= 0.005 &&
        tag("small", { class: "outside", title: words.outsideHelp }, words.outside(percent(outside, 0))),
    ]),
    cell(count(first.total), "medium"),
    cell(count(total), "total"),
    cell(high > low ? words.between(count(low), count(high)) : "–", "range medium"),
    cell(changeFigure(total, first.total)),
    cell(sparkline(words, years, shown), "wide"),
    bandsOf(about.classes).map((band) =>
      cell(total > 0 ? percent(groupSum(people, 0, about.classes, band) / total) : "–", "wide"),
    ),
  ];
}

/** A narrow table hides some columns, so the text spans only those that always show. */
function noFigures(why: string): Child {
  const hideable = ["medium", "medium", "wide", ...BAND_STARTS.map(() => "wide")];
  return [tag("td", { colspan: 3, class: "outside" }, why), hideable.map((kind) => tag("td", { class: kind }))];
}

/** Sites count through the pins and then the areas. Without a name the site is removed. */
function editSite(store: Store, site: number, name?: string): void {
  const edit = <T extends object>(list: readonly T[], index: number): T[] =>
    list.flatMap((each, at) => (at !== index ? [each] : name === undefined ? [] : [{ ...each, name }]));
  const { pins, areas } = store.view;
  store.set({ pins: edit(pins, site), areas: edit(areas, site - pins.length) });
}

function siteRows(
  store: Store,
  map: CellMap,
  name: string,
  site: number,
  own: CatchmentView[],
  why: string,
): HTMLElement {
  const { words } = store;
  const show = tag("button", { id: `show-${site}`, class: "number", title: words.showSite }, String(site + 1));
  show.onclick = () => own.length > 0 && map.fit(boundsAround(own.flatMap(({ outline }) => outline)), 14);
  const input = tag("input", { id: `name-${site}`, value: name, "aria-label": words.siteName });
  input.maxLength = VIEWER_LIMITS.nameLength;
  input.onchange = () => editSite(store, site, input.value.trim() || name);
  const remove = tag("button", { id: `remove-${site}`, class: "icon", "aria-label": `${words.remove}: ${name}` }, "×");
  remove.onclick = () => editSite(store, site);
  const rows = own.length > 0 ? own.map((each) => figures(store, each)) : [noFigures(why)];
  const title = tag("th", { scope: "rowgroup", rowspan: rows.length }, tag("div", { class: "row" }, show, input));
  const end = tag("td", { rowspan: rows.length }, remove);
  return tag("tbody", {}, ...rows.map((cells, at) => tag("tr", {}, at === 0 && title, cells, at === 0 && end)));
}

async function download(store: Store, format: string): Promise<void> {
  const response = await request("api/download", { format }, { body: bodyOf(store.view) });
  const href = URL.createObjectURL(await response.blob());
  tag("a", { href, download: `catchments.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function bindButtons(store: Store): void {
  for (const button of document.querySelectorAll<HTMLElement>("[data-download]")) {
    button.onclick = () => download(store, button.dataset.download ?? "");
  }
  byId("clear").onclick = () => store.set({ pins: [], areas: [] });
  byId("fold").onclick = () => {
    const table = byId("comparison");
    table.hidden = !table.hidden;
    byId("fold").ariaExpanded = String(!table.hidden);
  };
}

export function setUpComparison(store: Store, map: CellMap): void {
  const requests = new Latest();
  let names: string[] = [];
  let catchments: readonly CatchmentView[] | undefined;
  const show = (): void => {
    const { words, about } = store;
    const focused = document.activeElement?.closest("#comparison") && document.activeElement.id;
    const ownOf = (site: number): CatchmentView[] => (catchments ?? []).filter((each) => each.site === site);
    const sites = names.map((name, site) =>
      siteRows(store, map, name, site, ownOf(site), catchments ? words.noCatchment : ""),
    );
    fill(
      byId("comparison"),
      tag("table", {}, tag("thead", {}, head(store)), sites),
      about.modelledAges && tag("p", { class: "note" }, words.modelledHelp),
    );
    if (focused) (byId(focused) ?? byId("fold")).focus();
  };
  bindButtons(store);
  store.watch(SITE_KEYS, async (view) => {
    const sites = [...view.pins, ...view.areas];
    byId("catchments").hidden = sites.length === 0;
    requests.drop();
    tell();
    let answer: CatchmentView[] | undefined;
    try {
      if (sites.length > 0) answer = await requests.ask<CatchmentView[]>("catchments", {}, bodyOf(view));
    } finally {
      // The sites are listed even if they were refused, so that the one at fault can be removed.
      if (SITE_KEYS.every((key) => view[key] === store.view[key])) {
        [names, catchments] = [sites.map(({ name }) => name), answer];
        map.draw(
          "catchments",
          (answer ?? []).map(({ outline }) => ({ type: "Polygon", coordinates: [[...outline]] })),
        );
        show();
        map.afterTable?.();
        map.afterTable = undefined;
      }
    }
  });
  store.watch(["year", "language"], show);
}
