/** Numbers as a report shows them, and its tables. */
import { percent, signedPercent } from "../map/words.js";
import type { Say } from "../messages/message.js";
import { grouped, signed } from "../numbers.js";
import { type Content, html, type Markup } from "../write/html.js";
import type { Course, Estimate, Figures } from "./figures.js";

const NONE = "–";
/** More years than this do not fit across A4. */
const MOST_YEARS = 8;

export const number = (value: number | undefined, decimals = 0): string =>
  value !== undefined && Number.isFinite(value) ? grouped(value, decimals) : NONE;
export const share = (part: number): string => (Number.isFinite(part) ? percent(part) : NONE);
export const change = (part: number): string => (Number.isFinite(part) ? signedPercent(part) : NONE);
export const gain = (value: number): string => (Number.isFinite(value) ? signed(value) : NONE);

/** Empty where the figure is a count, and has none. */
export function interval(say: Say, { low, high }: Estimate): string {
  return high - low >= 1 ? say("map.between", { low: grouped(low), high: grouped(high) }) : "";
}

/** A total, with its interval under it. */
export function withInterval(say: Say, estimate?: Estimate): Content {
  return estimate && html`${number(estimate.total)}<small>${interval(say, estimate)}</small>`;
}

/** A change, with a bar that is full at a half. */
export function changeBar(part: number): Markup {
  const width = Math.round(Math.min(1, Math.abs(part) / 0.5 || 0) * 100);
  return html`<span class="change ${part < 0 ? "loss" : "gain"}" style="--part:${width}%">${change(part)}</span>`;
}

export interface Row {
  readonly head: Content;
  readonly cells: readonly Content[];
  /** `main` stands out, and `minor` is set in under the row before. */
  readonly kind?: "main" | "minor";
}

/** Each group of rows stays on one page. */
export function table(heads: readonly Content[], groups: readonly (readonly Row[])[], kind = ""): Markup {
  const rowOf = ({ head, cells, kind: style }: Row): Markup =>
    html`<tr class="${style}"><th scope="row">${head}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return html`<div class="scroll"><table class="${kind}"><thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>
${groups.map((rows) => html`<tbody>${rows.map(rowOf)}</tbody>\n`)}</table></div>`;
}

/** Evenly spaced, with the first and the last. */
export function tabled<Item>(byYear: readonly Item[]): Item[] {
  const every = Math.max(1, Math.ceil((byYear.length - 1) / (MOST_YEARS - 1)));
  return byYear.filter((_, at) => at % every === 0 || at === byYear.length - 1);
}

export function yearRow(head: Content, course: Course, cellOf: (figures: Figures) => Content, kind?: Row["kind"]): Row {
  return { head, cells: tabled(course).map(cellOf), kind };
}

/** A table with the course's years across it. */
export function yearTable(say: Say, course: Course, groups: readonly (readonly Row[])[]): Markup {
  return table(["", ...tabled(course).map(({ year }) => say("report.year", { year }))], groups, "years");
}
