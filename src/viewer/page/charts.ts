import type { Estimate } from "../api.js";
import { type Child, svg } from "./dom.js";
import { ageRange, count } from "./format.js";
import type { Words } from "./words.js";

const WIDTH = 288;

/** The next round number at or above `value`. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(value, 1)));
  return power * ([1, 1.2, 1.6, 2, 3, 4, 5, 6, 8].find((step) => step * power >= value) ?? 10);
}

const label = (x: number, y: number, anchor: string, text: string | number): SVGElement =>
  svg("text", { x, y, "text-anchor": anchor }, typeof text === "number" ? text.toLocaleString("en") : text);

const chart = (name: string, width: number, height: number, ...parts: Child[]): SVGElement =>
  svg("svg", { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": name }, parts);

/** Bars for a year under the outline of the first. The axis suits every year, so it holds still while they play. */
export function pyramid(words: Words, years: readonly Estimate[], shown: Estimate): SVGElement {
  const classes = shown.people.length / 2;
  const [height, gap, middle] = [171, 14, WIDTH / 2];
  const row = height / classes;
  const most = roundUp(Math.max(...years.flatMap(({ people }) => people)));
  const sides = (["male", "female"] as const).map((sex, side) => {
    const x = (people: number): number => middle + (2 * side - 1) * (gap + ((middle - gap - 1) * people) / most);
    const agesOf = ({ people }: Estimate): number[] => people.slice(side * classes, (side + 1) * classes);
    const first = agesOf(years[0]);
    const bars = agesOf(shown).map((people, at) => {
      const box = { x: Math.min(x(0), x(people)), y: height - (at + 1) * row + 0.5, width: Math.abs(x(people) - x(0)) };
      const name = words.group(words[sex], ageRange(words, classes, at, at + 1));
      const title = `${name}: ${count(people)} (${years[0].year}: ${count(first[at])})`;
      return svg("rect", { ...box, height: row - 1, class: sex }, svg("title", {}, title));
    });
    const steps = first.map((people, at) => `H${x(people)}V${height - (at + 1) * row}`).join("");
    const outer = side ? "end" : "start";
    return [
      [0, most / 2, most].map((value) => svg("path", { class: "grid", d: `M${x(value)} 0V${height}` })),
      bars,
      svg("path", { class: "first", d: `M${x(0)} ${height}${steps}H${x(0)}` }),
      [0, most / 2].map((value) => label(x(value), height + 13, "middle", value)),
      label(x(most), height + 13, outer, most),
      label(x(most) + (side ? -4 : 4), 11, outer, words[sex]),
    ];
  });
  const ages = Array.from({ length: Math.ceil(classes / 2) }, (_, at) =>
    label(middle, height - 2 * at * row - row / 2 + 3.5, "middle", `${10 * at}${2 * at === classes - 1 ? "+" : ""}`),
  );
  return chart(words.pyramid, WIDTH, height + 16, sides, ages);
}

type Place = (value: number) => number;

function yearAxis(years: readonly Estimate[], left: number, right: number): Place {
  const span = years[years.length - 1].year - years[0].year || 1;
  return (year) => left + ((right - left) * (year - years[0].year)) / span;
}

function bandAndLine(years: readonly Estimate[], shown: Estimate, x: Place, y: Place): Child {
  const points = (key: "total" | "low" | "high"): string[] => years.map((each) => `${x(each.year)},${y(each[key])}`);
  return [
    svg("polygon", { class: "band", points: [...points("high"), ...points("low").reverse()].join(" ") }),
    svg("polyline", { class: "line", points: points("total").join(" ") }),
    svg("circle", { class: "dot", cx: x(shown.year), cy: y(shown.total), r: 3.5 }),
  ];
}

export function trend(words: Words, years: readonly Estimate[], shown: Estimate): SVGElement {
  const [height, left, right] = [84, 38, WIDTH - 14];
  const most = roundUp(Math.max(...years.map(({ high }) => high)));
  const x = yearAxis(years, left, right);
  const y: Place = (people) => height - ((height - 6) * people) / most;
  const every = Math.ceil(years.length / 6);
  return chart(
    words.trend,
    WIDTH,
    height + 17,
    [0, most / 2, most].map((value) => [
      svg("path", { class: "grid", d: `M${left} ${y(value)}H${right}` }),
      label(left - 6, y(value) + 3.5, "end", value),
    ]),
    years.map(({ year }, at) => at % every === 0 && label(x(year), height + 14, "middle", String(year))),
    bandAndLine(years, shown, x, y),
  );
}

export function sparkline(words: Words, years: readonly Estimate[], shown: Estimate): SVGElement {
  const least = Math.min(...years.map(({ low }) => low));
  const span = Math.max(1, ...years.map(({ high }) => high - least));
  const y: Place = (people) => 22 - (20 * (people - least)) / span;
  return chart(words.trend, 80, 24, bandAndLine(years, shown, yearAxis(years, 4, 76), y));
}
