/** The table of sites, which can be sorted by any column. */
import { byId, type Child, fill, tag } from "../dom.js";
import type { Store } from "../store.js";
import { type Edits, sitesOf } from "./edits.js";
import { SiteRows } from "./site-rows.js";

export interface Column<Row> {
  /** Stays the same when the year or the language changes the title. */
  readonly id: string;
  readonly title: string;
  /** A narrow table hides `wide` columns, and then `medium` ones. */
  readonly kind?: string;
  readonly cell: (row: Row) => Child;
  /** What it is sorted by. */
  readonly value?: (row: Row) => number;
}

export interface Figures<Row> {
  readonly columns: readonly Column<Row>[];
  /** For each site its rows, or why it has none. */
  readonly rows: readonly (readonly Row[] | string)[];
}

const NAME = "name";
const isHideable = ({ kind = "" }: { kind?: string }): boolean => /wide|medium/.test(kind);

function cellsOf<Row>(columns: readonly Column<Row>[], row: Row): Child {
  return columns.map(({ kind, cell }) => tag("td", { class: kind }, cell(row)));
}

/** For a few rows that are not sites. */
export function plainTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): HTMLElement {
  const heads = columns.map(({ kind, title }) => tag("th", { scope: "col", class: kind }, title));
  return tag("table", {}, tag("tr", {}, heads), ...rows.map((row) => tag("tr", {}, cellsOf(columns, row))));
}

/** The text spans only the columns that always show. */
function excuse<Row>(columns: readonly Column<Row>[], why: string): Child {
  const hideable = columns
    .filter(isHideable)
    .map(({ kind = "" }) => tag("td", { class: /wide|medium/.exec(kind)?.[0] }));
  return [tag("td", { colspan: columns.length - hideable.length, class: "remark" }, why), hideable];
}

export class SiteTable {
  private readonly element = byId<HTMLTableElement>("sites");
  private readonly sites: SiteRows[] = [];
  private readonly buttons = new Map<string, HTMLButtonElement>();
  private order?: { id: string; sign: number };
  private showAgain = (): void => {};

  constructor(
    private readonly store: Store,
    private readonly edits: Edits,
    private readonly showOnMap: (site: number) => void,
  ) {}

  show<Row>(figures: Figures<Row>): void {
    const { columns, rows } = figures;
    const { say, view } = this.store;
    const sites = sitesOf(view);
    this.showAgain = () => this.show(figures);
    for (const { element } of this.sites.splice(sites.length)) {
      if (element.contains(document.activeElement)) byId("fold").focus();
      element.remove();
    }
    for (const [index, site] of sites.entries()) {
      this.sites[index] ??= new SiteRows(index, this.edits, () => this.showOnMap(index));
      const own = rows[index];
      const cells = typeof own === "string" ? [excuse(columns, own)] : own.map((row) => cellsOf(columns, row));
      this.sites[index].update(say, site, cells);
    }
    this.showHead(columns);
    this.arrange(this.sorted(figures));
  }

  private showHead<Row>(columns: readonly Column<Row>[]): void {
    const focused = document.activeElement;
    const heads = [{ id: NAME, title: this.store.say("map.site"), kind: undefined, value: true }, ...columns].map(
      ({ id, title, kind, value }) => {
        const sort = this.order?.id === id ? (this.order.sign > 0 ? "ascending" : "descending") : undefined;
        return tag("th", { scope: "col", class: kind, "aria-sort": sort }, value ? this.sortButton(id, title) : title);
      },
    );
    fill(this.element.createTHead(), tag("tr", {}, heads, tag("td", { class: "end" })));
    if (focused instanceof HTMLElement && this.element.tHead?.contains(focused)) focused.focus();
  }

  /** The largest figure or the first name comes first, then the other way round, and then the order of the numbers. */
  private sortButton(id: string, title: string): HTMLElement {
    const button = this.buttons.get(id) ?? tag("button", { type: "button", class: "link" });
    this.buttons.set(id, button);
    button.onclick = () => {
      const first = id === NAME ? 1 : -1;
      this.order =
        this.order?.id !== id ? { id, sign: first } : this.order.sign === first ? { id, sign: -first } : undefined;
      this.showAgain();
    };
    return fill(button, title);
  }

  /** A site with several radii goes by its largest, and one without a figure goes last. */
  private sorted<Row>({ columns, rows }: Figures<Row>): number[] {
    const { view } = this.store;
    const { id, sign = 0 } = this.order ?? {};
    const names = sitesOf(view).map(({ name }) => name);
    const valueIn = columns.find((column) => column.id === id)?.value;
    const values = rows.map((own) => (typeof own === "string" || !valueIn ? NaN : valueIn(own[own.length - 1])));
    const byName = new Intl.Collator(view.language, { numeric: true }).compare;
    return [...names.keys()].sort((one, other) =>
      id === NAME
        ? sign * byName(names[one], names[other])
        : sign * (values[one] - values[other]) ||
          Number(Number.isNaN(values[one])) - Number(Number.isNaN(values[other])),
    );
  }

  /** Moving an element takes the focus from it, so the others move around the site that has it. */
  private arrange(order: readonly number[]): void {
    const wanted = order.map((index) => this.sites[index].element);
    if (wanted.every((element, at) => this.element.tBodies[at] === element)) return;
    const fixed = wanted.findIndex((element) => element.contains(document.activeElement));
    wanted[fixed]?.before(...wanted.slice(0, fixed));
    this.element.append(...wanted.slice(fixed + 1));
  }
}
