/** The chosen cell: its total, its pyramid, its trend, and where its ages come from. */
import type { Bounds, Cell, Position } from "../api.js";
import { pyramid, trend } from "./charts.js";
import { byId, type Child, fill, tag } from "./dom.js";
import { headline } from "./figures.js";
import { count } from "./format.js";
import type { CellMap } from "./map.js";
import { Latest } from "./requests.js";
import type { Store } from "./store.js";

function ringOf([west, south, east, north]: Bounds): Position[] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

const key = (kind: string, text: string): HTMLElement => tag("span", { class: "key" }, tag("i", { class: kind }), text);

function ageNotes({ words, about }: Store, { imputed }: Cell): Child {
  const kinds = [...(imputed ? ["imputed" as const] : []), ...(about.modelledAges ? ["modelled" as const] : [])];
  return (kinds.length > 0 ? kinds : ["published" as const]).map((kind) =>
    tag("p", { class: `note flag ${kind}` }, tag("b", {}, words[kind]), words[`${kind}Help`]),
  );
}

function numbers({ words }: Store, { years }: Cell): HTMLElement {
  const heads = [words.year, words.population, words.interval].map((text) => tag("th", { scope: "col" }, text));
  const rows = years.map(({ year, total, low, high }) =>
    tag(
      "tr",
      {},
      ...[String(year), count(total), words.between(count(low), count(high))].map((text) => tag("td", {}, text)),
    ),
  );
  return tag("table", {}, tag("tr", {}, heads), rows);
}

function describe(store: Store, cell: Cell): Child {
  const { words, view } = store;
  const [first] = cell.years;
  const shown = cell.years.find(({ year }) => year === view.year) ?? first;
  const range = `${words.interval} ${words.between(count(shown.low), count(shown.high))}`;
  const title = (text: string, ...keys: Child[]): Child => tag("div", { class: "title" }, tag("h3", {}, text), keys);
  return [
    tag("h2", {}, `${words.mesh} ${cell.mesh}`),
    tag("p", { class: "note" }, cell.municipalities.join(" · ")),
    headline(store, words.group(), [shown.total, first.total], shown.high > shown.low ? range : ""),
    title(words.pyramid, key("bars", String(shown.year)), shown !== first && key("first", String(first.year))),
    pyramid(words, cell.years, shown),
    ageNotes(store, cell),
    title(words.trend, key("band", words.interval)),
    trend(words, cell.years, shown),
  ];
}

export function setUpCellPanel(store: Store, map: CellMap): void {
  const panel = byId("cell");
  const requests = new Latest();
  const details = tag("details");
  let cell: Cell | null = null;
  const show = (): void => {
    const { noCell, table } = store.words;
    fill(
      byId("cell-body"),
      cell
        ? [describe(store, cell), fill(details, tag("summary", {}, table), numbers(store, cell))]
        : tag("p", { class: "empty" }, noCell),
    );
  };
  byId("close-cell").onclick = () => {
    store.set({ cell: undefined });
    map.gl.getCanvas().focus();
  };
  store.watch(["cell"], async ({ cell: at }) => {
    requests.drop();
    panel.hidden = !at;
    if (!at) fill(byId("cell-body"));
    cell = at ? await requests.ask<Cell | null>("cell", { lon: at[0], lat: at[1] }) : null;
    map.draw("chosen", cell ? [{ type: "Polygon", coordinates: [ringOf(cell.bounds)] }] : []);
    if (!at) return;
    show();
    if (cell) map.uncover(at);
  });
  store.watch(["year", "language"], () => byId("cell-body").hasChildNodes() && show());
}
