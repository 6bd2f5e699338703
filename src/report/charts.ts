/** A report's charts. Their colours are classes in its style. */
import { ageRange, mapSpeaker, percent, scenarioName } from "../map/words.js";
import type { Say } from "../messages/message.js";
import { grouped } from "../numbers.js";
import { fiveYearEdges } from "../population/ages.js";
import { type Content, html, type Markup } from "../write/html.js";
import { key, linear, px, pyramid, ticks } from "../write/indicators/charts.js";
import type { Size } from "./drawing/frame.js";
import { BROAD_AGES, type Course, type Figures, lastOf, shareAged } from "./figures.js";
import { tabled } from "./tables.js";

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const SCENARIO_COLOURS = ["#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const DASHES = [
  { lengths: "6 3", style: "dashed" },
  { lengths: "2 2", style: "dotted" },
];
/** An axis reaches down to this part of its top at least, so that a small change looks small. */
const HIGHEST_FLOOR = 0.7;
const AGE_COLOURS = ["#a9d3a0", "#b7d0e8", "#f0b27a"];

export interface Alternative {
  readonly scenario: string;
  readonly course: Course;
}

export function figure(caption: Content, body: Content, kind = ""): Markup {
  return html`<figure class="${kind}"><figcaption>${caption}</figcaption>${body}</figure>`;
}

/** People by year, with the first course's interval as a band, and a line for each other scenario. */
export function courseChart(say: Say, [main, ...others]: readonly Alternative[], { width, height }: Size): Markup {
  const { course } = main;
  const totals = others.flatMap((other) => other.course.map(({ people }) => people.total));
  const most = Math.max(5, ...totals, ...course.map(({ people }) => people.high));
  const least = Math.min(HIGHEST_FLOOR * most, ...totals, ...course.map(({ people }) => people.low));
  const axis = ticks(least < most / 2 || most < 100 ? 0 : least, most, Math.min(6, Math.floor(height / 36)));
  const left = 12 + 6.5 * grouped(lastOf(axis.values)).length;
  const x = linear([course[0].year, lastOf(course).year], [left + 8, width - 16]);
  const y = linear([axis.values[0], lastOf(axis.values)], [height - 20, 8]);
  const through = (some: Course, side: "total" | "low" | "high"): string =>
    some.map(({ year, people }) => `${x(year)} ${y(people[side])}`).join("L");
  const labelled = tabled(course)
    .map(({ year }) => year)
    .filter((year, at, all) => at === all.length - 1 || x(all[at + 1]) - x(year) > 26);
  const colourOf = (at: number): string => SCENARIO_COLOURS[at % SCENARIO_COLOURS.length];
  const nameOf = ({ scenario }: Alternative): string => scenarioName(mapSpeaker(say.language), scenario);
  return html`<svg viewBox="0 0 ${px(width)} ${height}" role="img" aria-label="${say("report.peopleByYear")}">
${axis.values.map((value) => html`<path class="grid" d="M${left} ${y(value)}H${width - 8}"/><text x="${left - 5}" y="${y(value) + 4}" text-anchor="end">${grouped(value)}</text>`)}
<path class="band" d="M${through(course, "high")}L${through(course.toReversed(), "low")}z"/>
${others.map((other, at) => html`<path d="M${through(other.course, "total")}" stroke="${colourOf(at)}" stroke-width="1.8" stroke-dasharray="${DASHES[at % 2].lengths}"/>`)}
<path class="own" d="M${through(course, "total")}"/>
${tabled(course).map(({ year, people }) => html`<circle class="dot" cx="${x(year)}" cy="${y(people.total)}" r="2.8"/>`)}
${labelled.map((year) => html`<text x="${x(year)}" y="${height - 4}" text-anchor="middle">${year}</text>`)}
</svg>${key([
    ["background:#c8452d", others.length > 0 ? nameOf(main) : say("map.everyone")],
    ["background:#f3d9d3;height:10px", say("map.interval")],
    ...others.map(
      (other, at) => [`height:0;border-top:2px ${DASHES[at % 2].style} ${colourOf(at)}`, nameOf(other)] as const,
    ),
  ])}`;
}

/** On one scale, each with the outline of the first. */
export function pyramids(say: Say, years: Course, place = ""): Markup[] {
  const [first] = years;
  const most = Math.max(1, ...years.flatMap(({ ages }) => [...ages]));
  const sexes = [say("map.sex.male"), say("map.sex.female")];
  return years.map(({ year, ages: people }) => {
    const label = say("report.pyramid", { year });
    const chart = pyramid({ label, ages: fiveYearEdges(people.length / 2), people, shape: first.ages, most, sexes });
    const aside = year > first.year ? say("report.outlineOf", { year: first.year }) : place;
    return figure([label, html`<span>${aside}</span>`], chart, "pyramid");
  });
}

/** A bar for each, of its children, its people of working age and its elderly. */
export function ageBars(say: Say, bars: readonly { label: string; figures: Figures }[]): Markup {
  const classes = bars[0].figures.ages.length / 2;
  const rows = bars.map(({ label, figures }) => {
    const pieces = BROAD_AGES.map((ages, at) => {
      const part = shareAged(figures, ages);
      const style = `width:${px(100 * part)}%;background:${AGE_COLOURS[at]}`;
      return part >= 0 ? html`<span style="${style}">${percent(part).slice(0, -1)}</span>` : "";
    });
    return html`<dt>${label}</dt><dd>${pieces}</dd>`;
  });
  const entries = AGE_COLOURS.map(
    (colour, at) =>
      [`background:${colour};height:10px`, ageRange(mapSpeaker(say.language), classes, BROAD_AGES[at])] as const,
  );
  return html`<dl class="ages">${rows}</dl>${key(entries)}`;
}
