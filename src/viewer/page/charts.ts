import type { Group } from "../../map/theme.js";
import { count, countName, exact, type MapSay } from "../../map/words.js";
import { grouped } from "../../numbers.js";
import type { Estimate } from "../api.js";
import { type Child, svg } from "./dom.js";
import type { Figure, Line } from "./figures.js";

const WIDTH = 288;

export const lineClass = (index: number): string => `scenario-${index % 6}`;

/** The next round number at or above `value`. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return power * ([1, 1.2, 1.6, 2, 3, 4, 5, 6, 8].find((step) => step * power >= value) ?? 10);
}

const label = (x: number, y: number, anchor: string, text: string): SVGElement =>
  svg("text", { x, y, "text-anchor": anchor }, text);

const chart = (name: string, width: number, height: number, ...parts: Child[]): SVGElement =>
  svg("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": name }, parts);

/**
 * Bars for a year under the outline of the first, pale where they are not of `group`. The axis suits every year, so
 * it holds still while they play.
 */
export function pyramid(say: MapSay, years: readonly Estimate[], shown: Estimate, group: Group): SVGElement {
  const classes = shown.people.length / 2;
  const [height, gap, middle] = [152, 14, WIDTH / 2];
  const row = height / classes;
  const most = roundUp(Math.max(...years.flatMap(({ people }) => people)));
  const sides = (["male", "female"] as const).map((sex, side) => {
    const x = (people: number): number => middle + (2 * side - 1) * (gap + ((middle - gap - 1) * people) / most);
    const agesOf = ({ people }: Estimate): number[] => people.slice(side * classes, (side + 1) * classes);
    const first = agesOf(years[0]);
    const bars = agesOf(shown).map((people, at) => {
      const box = { x: Math.min(x(0), x(people)), y: height - (at + 1) * row + 0.5, width: Math.abs(x(people) - x(0)) };
      const name = countName(say, classes, { count: "people", sex, from: at, to: at + 1 });
      const title = `${name}: ${count(people)} (${years[0].year}: ${count(first[at])})`;
      const isChosen = [sex, "both"].includes(group.sex) && at >= group.from && at < group.to;
      return svg("rect", { ...box, height: row - 1, class: isChosen ? sex : `${sex} pale` }, svg("title", {}, title));
    });
    const steps = first.map((people, at) => `H${x(people)}V${height - (at + 1) * row}`).join("");
    const outer = side ? "end" : "start";
    return [
      [0, most / 2, most].map((value) => svg("path", { class: "grid", d: `M${x(value)} 0V${height}` })),
      bars,
      svg("path", { class: "first", d: `M${x(0)} ${height}${steps}H${x(0)}` }),
      [0, most / 2].map((value) => label(x(value), height + 13, "middle", exact(value))),
      label(x(most), height + 13, outer, exact(most)),
      label(x(most) + (side ? -4 : 4), 11, outer, say(`map.sex.${sex}`)),
    ];
  });
  const ages = Array.from({ length: Math.ceil(classes / 2) }, (_, at) =>
    label(middle, height - 2 * at * row - row / 2 + 3.5, "middle", `${10 * at}${2 * at === classes - 1 ? "+" : ""}`),
  );
  return chart(say("map.pyramid"), WIDTH, height + 16, sides, ages);
}

type Axis = (value: number) => number;

function yearAxis(figures: readonly Figure[], left: number, right: number): Axis {
  const span = figures[figures.length - 1].year - figures[0].year || 1;
  return (year) => left + ((right - left) * (year - figures[0].year)) / span;
}

const extremesOf = (lines: readonly Line[]): number[] =>
  lines
    .flatMap(({ figures }) => figures.flatMap(({ value, low = value, high = value }) => [low, high]))
    .filter(Number.isFinite);

/** The first is the chosen one, which is drawn on top, with its interval and a dot on the year. */
function drawLines([chosen, ...others]: readonly Line[], year: number, x: Axis, y: Axis): Child {
  const points = ({ figures }: Line, key: "value" | "low" | "high"): string[] =>
    figures.filter((each) => Number.isFinite(each[key])).map((each) => `${x(each.year)},${y(each[key] as number)}`);
  const line = (each: Line): SVGElement => svg("polyline", { class: "line", points: points(each, "value").join(" ") });
  const shown = chosen.figures.find((each) => each.year === year && Number.isFinite(each.value));
  return [
    others.map((each) => svg("g", { class: `other ${lineClass(each.index)}` }, line(each))),
    svg(
      "g",
      { class: lineClass(chosen.index) },
      svg("polygon", {
        class: "band",
        points: [...points(chosen, "high"), ...points(chosen, "low").reverse()].join(" "),
      }),
      line(chosen),
      shown && svg("circle", { class: "dot", cx: x(year), cy: y(shown.value), r: 3.5 }),
    ),
  ];
}

/** Round ends for an axis. Scenarios would lie on each other if theirs started at zero. */
function rangeOf(values: readonly number[], fromZero: boolean): [least: number, most: number] {
  const [low, high] = [Math.min(...values), Math.max(0, ...values)];
  if (fromZero || !(high - low > 0.01)) return [0, roundUp(high)];
  const step = 10 ** Math.floor(Math.log10((high - low) / 2));
  return [step * Math.floor(low / step), step * Math.ceil(high / step)];
}

/** Shares are labelled in per cent. */
export function overTime(say: MapSay, lines: readonly Line[], year: number, isShare: boolean): SVGElement {
  const factor = isShare ? 100 : 1;
  const [least, most] = rangeOf(
    extremesOf(lines).map((value) => factor * value),
    lines.length === 1,
  );
  const [height, left, right] = [76, 14 + 5.6 * Math.max(3, grouped(most).length), WIDTH - 14];
  const x = yearAxis(lines[0].figures, left, right);
  const y: Axis = (value) => height - ((height - 6) * (factor * value - least)) / (most - least);
  const [first, last] = [lines[0].figures[0].year, lines[0].figures.at(-1)?.year ?? 0];
  const step = 5 * Math.ceil((last - first) / 25 || 1);
  const years = Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, at) => first + at * step);
  return chart(
    say("map.overTime"),
    WIDTH,
    height + 17,
    [least, (least + most) / 2, most].map((value) => [
      svg("path", { class: "grid", d: `M${left} ${y(value / factor)}H${right}` }),
      label(left - 6, y(value / factor) + 3.5, "end", exact(value) + (isShare ? "%" : "")),
    ]),
    years.map((each) => label(x(each), height + 14, "middle", String(each))),
    drawLines(lines, year, x, y),
  );
}

export function sparkline(say: MapSay, lines: readonly Line[], year: number): SVGElement {
  const values = extremesOf(lines);
  const least = Math.min(...values);
  const span = Math.max(...values) - least || 1;
  const y: Axis = (value) => 20 - (18 * (value - least)) / span;
  return chart(say("map.overTime"), 80, 22, drawLines(lines, year, yearAxis(lines[0].figures, 4, 76), y));
}
