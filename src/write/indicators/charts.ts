/** The page's three kinds of picture, as inline SVG. Their colours are classes in the page's style. */

import type { IndicatorPoint } from "../../municipal/indicators.js";
import { nearestMonth } from "../../municipal/table.js";
import { grouped } from "../../numbers.js";
import { SEXES } from "../../population/ages.js";
import { ratio } from "../../population/arithmetic.js";
import { html, type Markup } from "../html.js";

const WIDTH = 320;

export function px(value: number): number {
  return Math.round(value * 10) / 10;
}

export function linear([low, high]: readonly number[], [start, end]: readonly number[]): (value: number) => number {
  return (value) => px(start + (end - start) * ratio(value - low, high - low, 0.5));
}

/** Round numbers, about `count` steps of them, from at or below `low` to at or above `high`. */
export function ticks(low: number, high: number, count: number): { values: number[]; decimals: number } {
  const rough = (high - low || Math.abs(high) / 10 || 1) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const values = Array.from(
    { length: Math.max(Math.ceil(high / step) - first, 1) + 1 },
    (_, index) => (first + index) * step,
  );
  return { values, decimals: Math.min(Math.max(0, -Math.floor(Math.log10(step))), 20) };
}

export function key(entries: readonly (readonly [style: string, label: string])[]): Markup {
  return html`<p class="key">${entries.map(([style, label]) => html`<span><i style="${style}"></i>${label}</span>`)}</p>`;
}

interface Pyramid {
  readonly label: string;
  readonly ages: readonly number[];
  readonly people: Float64Array;
  /** Drawn as an outline. */
  readonly shape: Float64Array;
  /** The widest bar of all the pyramids that share a scale. */
  readonly most: number;
  readonly sexes: readonly string[];
}

export function pyramid({ label, ages, people, shape, most, sexes }: Pyramid): Markup {
  const [top, bottom, gap] = [20, 286, 17];
  const axis = ticks(0, Math.max(most, 3), 4);
  const height = (bottom - top) / ages.length;
  const y = (index: number): number => px(bottom - index * height);
  const halves = SEXES.map((sex) => {
    const side = sex === 0 ? -1 : 1;
    const end = most * 1.04;
    const x = linear([0, end], [WIDTH / 2 + side * gap, WIDTH / 2 + side * (WIDTH / 2 - 14)]);
    const bars = ages.map((age, index) => {
      const count = people[sex * ages.length + index];
      return html`<rect class="sex${sex}" x="${Math.min(x(0), x(count))}" y="${px(y(index + 1) + 0.6)}" width="${px(Math.abs(x(count) - x(0)))}" height="${px(height - 1.2)}"><title>${sexes[sex]} ${age}${index + 1 < ages.length ? `–${ages[index + 1] - 1}` : "+"}: ${grouped(count)}</title></rect>`;
    });
    const outline = ages.map((_, index) => `H${x(shape[sex * ages.length + index])}V${y(index + 1)}`).join("");
    const shown = axis.values.filter((value) => value <= end);
    const grid = shown.map((value, index) => {
      const isLabelled = most < 10_000 || shown.length < 4 || index % 2 === 0;
      return html`<path class="grid" d="M${x(value)} ${top}V${bottom}"/>${isLabelled ? html`<text x="${x(value)}" y="${bottom + 15}" text-anchor="middle">${grouped(value)}</text>` : ""}`;
    });
    return html`${grid}${bars}<path class="whole thin" d="M${x(0)} ${bottom}${outline}H${x(0)}"/>
<text class="strong" x="${x(0) + side * 2}" y="12" text-anchor="${side < 0 ? "end" : "start"}">${sexes[sex]}</text>`;
  });
  const labels = ages.map((age, index) =>
    index % 2 === 0
      ? html`<text x="${WIDTH / 2}" y="${px(y(index + 0.5) + 4)}" text-anchor="middle">${age}${index + 1 < ages.length ? "" : "+"}</text>`
      : "",
  );
  return html`<svg viewBox="0 0 ${WIDTH} 306" role="img" aria-label="${label}">${halves}${labels}</svg>`;
}

export interface Trend {
  readonly label: string;
  readonly code: string;
  readonly points: readonly IndicatorPoint[];
  /** Draw the other areas and the prefecture too. A count of people is drawn alone, from zero. */
  readonly compared: boolean;
  readonly format: (value: number) => string;
}

export function trend({ label, code, points, compared, format }: Trend): Markup {
  const [left, right, top, bottom] = [52, WIDTH - 16, 10, 176];
  const own = (point: IndicatorPoint): number | undefined => point.values.get(code);
  const main = points.flatMap((point) => [own(point) ?? [], compared ? (point.prefecture ?? []) : 0].flat());
  // A few wild neighbours must not flatten the picture: the scale holds the middle nine tenths of them.
  const others = compared ? points.flatMap(({ values }) => [...values.values()]).sort((a, b) => a - b) : [];
  const cut = Math.floor(others.length / 20);
  const shown = [...main, ...others.slice(cut, others.length - cut)];
  const axis = ticks(Math.min(...shown), Math.max(...shown), 5);
  const y = linear([axis.values[0], axis.values[axis.values.length - 1]], [bottom, top]);
  const time = ({ year, date }: IndicatorPoint): number => (date ? nearestMonth(date) / 12 : year);
  const scale = linear([time(points[0]), time(points[points.length - 1])], [left, right]);
  const x = (point: IndicatorPoint): number => scale(time(point));
  const line = (style: string, value: (point: IndicatorPoint) => number | undefined, some = points): Markup => {
    const known = some.filter((point) => value(point) !== undefined);
    const path = known.map((point, index) => `${index ? "L" : "M"}${x(point)} ${y(value(point) ?? 0)}`).join("");
    return html`<path class="${style}" d="${path}"/>`;
  };
  const firstProjected = points.findIndex(({ projected }) => projected);
  const turn = firstProjected < 0 ? points.length - 1 : Math.max(firstProjected - 1, 0);
  const peers = new Set(compared ? points.flatMap(({ values }) => [...values.keys()]) : []);
  const [first, last] = [points[0], points[points.length - 1]];
  const every = [1, 2, 5, 10, 20].find((years) => last.year - first.year <= 5 * years) ?? 50;
  const years = Array.from({ length: last.year - first.year + 1 }, (_, index) => first.year + index)
    .filter((year) => year % every === 0)
    .map((year) => {
      // A year's label stands on its table, whatever the month of that.
      const at = scale(time(points.find((point) => point.year === year) ?? { ...first, year, date: undefined }));
      return html`<text x="${at}" y="${bottom + 17}" text-anchor="middle">${year}</text>`;
    });
  return html`<svg viewBox="0 0 ${WIDTH} 198" role="img" aria-label="${label}">
<rect class="ahead" x="${x(points[turn])}" y="${top}" width="${firstProjected < 0 ? 0 : px(right - x(points[turn]))}" height="${bottom - top}"/>
${axis.values.map((value) => html`<path class="grid" d="M${left} ${y(value)}H${right}"/><text x="${left - 6}" y="${y(value) + 4}" text-anchor="end">${grouped(value, axis.decimals)}</text>`)}
<svg y="${top}" width="${WIDTH}" height="${bottom - top}" viewBox="0 ${top} ${WIDTH} ${bottom - top}">${[...peers].map((peer) => line("peer", ({ values }) => values.get(peer)))}</svg>
${compared ? line("whole", ({ prefecture }) => prefecture) : ""}${line("own", own, points.slice(0, turn + 1))}${line("own dashed", own, points.slice(turn))}
${points.map((point) => (own(point) === undefined ? "" : html`<circle class="dot${point.projected ? " hollow" : ""}" cx="${x(point)}" cy="${y(own(point) ?? 0)}" r="${points.length > 16 ? 2 : 3}"><title>${point.year}: ${format(own(point) ?? 0)}</title></circle>`))}
${years}</svg>`;
}

/** Every area as a dot on a line. Counts of people differ a thousandfold, so theirs is logarithmic. */
export function spread(
  point: IndicatorPoint,
  code: string,
  isCount: boolean,
  describe: (code: string) => string,
): Markup {
  const position = isCount ? Math.log1p : (value: number): number => value;
  const whole = isCount || point.prefecture === undefined ? [] : [point.prefecture];
  const all = [...point.values.values(), ...whole].map(position);
  const x = linear([Math.min(...all), Math.max(...all)], [8, 232]);
  const dot = (area: string, style: string, radius: number): Markup =>
    html`<circle class="${style}" cx="${x(position(point.values.get(area) ?? 0))}" cy="9" r="${radius}"><title>${describe(area)}</title></circle>`;
  return html`<svg class="spread" viewBox="0 0 240 18" aria-hidden="true"><path class="grid" d="M8 9H232"/>${[...point.values.keys()].filter((area) => area !== code).map((area) => dot(area, "other", 3.5))}${dot(code, "dot", 5)}${whole.map((value) => html`<path class="whole" d="M${x(value)} 1V17"/>`)}</svg>`;
}
