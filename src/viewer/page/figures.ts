/** The figure that a theme picks out of an estimate, and the large number at the top of a panel. */

import type { Totals } from "../../map/theme.js";
import { everyoneOf, FEWEST_PEOPLE, groupSum, isEveryone, type Theme, TREND } from "../../map/theme.js";
import { count, type MapSay, percent, signedCount, signedPercent, subjectName } from "../../map/words.js";
import { grouped, signed } from "../../numbers.js";
import type { Course, Estimate, Interval } from "../api.js";
import { type Child, tag } from "./dom.js";
import type { Store } from "./store.js";

export interface Figure extends Partial<Interval> {
  readonly year: number;
  /** NaN where it is a part of nobody. */
  readonly value: number;
}

export const isRatio = ({ measure }: Theme): boolean => measure === "share" || measure === "size";
const partOf = (part: number, whole: number): number => (whole < FEWEST_PEOPLE ? NaN : part / whole);

/** A place has no number of cells, so its figures are of its people while the map shows chances of emptying. */
export const placeTheme = (theme: Theme): Theme =>
  theme.measure === "empty" ? { ...theme, measure: "population" } : theme;

function amountsOf({ total, people, households }: Estimate, theme: Theme): [counted: number, whole: number] {
  const allHouseholds = households?.households ?? 0;
  if (theme.measure === "size") return [total, allHouseholds];
  if (theme.count !== "people") return [households?.[theme.count] ?? 0, allHouseholds];
  const classes = people.length / 2;
  return [isEveryone(theme, classes) ? total : groupSum(people, 0, classes, theme), total];
}

/** Only all the people and all the households have one. */
export function hasInterval(theme: Theme, classes: number): boolean {
  return !isRatio(theme) && (theme.count === "people" ? isEveryone(theme, classes) : theme.count === "households");
}

export function figureOf(estimate: Estimate, theme: Theme): Figure {
  const { year } = estimate;
  const [counted, whole] = amountsOf(estimate, theme);
  if (!hasInterval(theme, estimate.people.length / 2))
    return { year, value: isRatio(theme) ? partOf(counted, whole) : counted };
  const { low, high } = (theme.count === "people" ? estimate : estimate.households) ?? {};
  return { year, value: counted, low, high };
}

/** One scenario's figures. */
export interface Line {
  readonly scenario: string;
  /** Its place among the result's scenarios, which gives it its colour. */
  readonly index: number;
  readonly figures: readonly Figure[];
}

/** The chosen scenario comes first. */
export function linesOf({ years, others = [] }: Course, theme: Theme, scenarios: readonly string[]): Line[] {
  return [{ scenario: theme.scenario, years }, ...others].map(({ scenario, years }) => ({
    scenario,
    index: scenarios.indexOf(scenario),
    figures: years.map((estimate) => figureOf(estimate, theme)),
  }));
}

export const estimateIn = (years: readonly Estimate[], year: number): Estimate =>
  years.find((each) => each.year === year) ?? years[0];

export function totalsOf({ years, others }: Course, theme: Theme): Totals {
  const trend = others?.find(({ scenario }) => scenario === TREND)?.years ?? years;
  const [people, everyone] = amountsOf(estimateIn(years, theme.year), theme);
  const [firstPeople, firstEveryone] = amountsOf(years[0], theme);
  const [trendPeople] = amountsOf(estimateIn(trend, theme.year), theme);
  return { people, everyone, firstPeople, firstEveryone, trendPeople };
}

export function shareOf({ people, total }: Estimate, from: number, to: number): number {
  const classes = people.length / 2;
  return partOf(groupSum(people, 0, classes, { ...everyoneOf(classes), from, to }), total);
}

export function valueText({ measure }: Theme, value: number): string {
  if (Number.isNaN(value)) return "–";
  return measure === "share" ? percent(value) : measure === "size" ? grouped(value, 2) : count(value);
}

export function intervalText(say: MapSay, { low = 0, high = 0 }: Partial<Interval>): string {
  return high > low ? say("map.between", { low: count(low), high: count(high) }) : "";
}

/** Since the first year: in points of a share, in people where the map shows those, and otherwise as a part. */
export function changeOf({ people, everyone, firstPeople, firstEveryone }: Totals, theme: Theme): number {
  if (isRatio(theme)) return partOf(people, everyone) - partOf(firstPeople, firstEveryone);
  return theme.measure === "net" ? people - firstPeople : partOf(people, firstPeople) - 1;
}

function changeText(say: MapSay, { measure }: Theme, change: number): string {
  if (Number.isNaN(change)) return "–";
  if (measure === "share") return say("map.points", { change: signed(100 * change, 1) });
  return measure === "size" ? signed(change, 2) : measure === "net" ? signedCount(change) : signedPercent(change);
}

export const signedFigure = (text: string): HTMLElement =>
  tag("b", { class: { "+": "rise", "-": "fall" }[text[0]] }, text);

/** A share that rises is no gain, so it has no colour. */
export function changeFigure(say: MapSay, theme: Theme, totals: Totals): HTMLElement {
  const text = changeText(say, theme, changeOf(totals, theme));
  return isRatio(theme) ? tag("b", {}, text) : signedFigure(text);
}

function comparison({ say, about }: Store, theme: Theme, totals: Totals): Child {
  const [year] = about.years;
  if (theme.measure === "empty") return say("map.ofCells", { share: percent(totals.people / totals.everyone), year });
  if (theme.measure === "difference") {
    const difference = signedFigure(signedCount(totals.people - totals.trendPeople));
    return [say("map.beforeDifference"), difference, say("map.afterDifference")];
  }
  const change = changeFigure(say, theme, totals);
  return theme.year > year && [say("map.beforeChange", { year }), change, say("map.afterChange", { year })];
}

/** What a share is in people, or what people are as a share. */
function otherWay(say: MapSay, theme: Theme, { people, everyone }: Totals): string {
  const households = theme.count !== "people";
  if (theme.measure === "share") return say("map.amount", { count: count(people), households });
  const isPart = theme.measure !== "size" && theme.measure !== "empty" && people < everyone * (1 - 1e-6);
  return isPart ? say("map.ofEveryone", { share: percent(people / everyone), households }) : "";
}

function sourceChip({ say, about }: Store, year: number): HTMLElement {
  if (!about.years.includes(year))
    return tag("span", { class: "chip", title: say("map.interpolatedHelp") }, say("map.interpolated"));
  const base = about.fromTowns ? "map.baseYear" : "map.census";
  return tag("span", { class: "chip" }, say(year === about.censusYear ? base : "map.projected"));
}

/** Always three lines, so that nothing below it moves while the years play. `aside` ends the last, if there is room. */
export function headline(store: Store, theme: Theme, totals: Totals, aside: string): Child {
  const { say, about } = store;
  const value = isRatio(theme) ? partOf(totals.people, totals.everyone) : totals.people;
  const hasUnit = theme.measure !== "share" && theme.measure !== "empty";
  const unit = hasUnit && say("map.unit", { households: theme.count !== "people" });
  return [
    tag("p", { class: "caption" }, say("map.inYear", { what: subjectName(say, about, theme), year: theme.year })),
    tag(
      "p",
      { class: "figure" },
      tag("span", {}, tag("strong", {}, valueText(theme, value)), unit),
      sourceChip(store, theme.year),
    ),
    tag(
      "p",
      { class: "note since" },
      tag("span", {}, comparison(store, theme, totals)),
      tag("span", {}, otherWay(say, theme, totals) || aside),
    ),
  ];
}
