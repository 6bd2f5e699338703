/** What the panel says of a cell or a place: the chosen figure, a few others, its pyramid and its course. */

import { isEveryone, type Theme } from "../../map/theme.js";
import { count, percent, scenarioName, subjectName } from "../../map/words.js";
import { grouped } from "../../numbers.js";
import type { Cell, Estimate, Place, PlaceName } from "../api.js";
import { lineClass, overTime, pyramid } from "./charts.js";
import { type Child, tag } from "./dom.js";
import {
  estimateIn,
  figureOf,
  hasInterval,
  headline,
  intervalText,
  type Line,
  linesOf,
  placeTheme,
  totalsOf,
  valueText,
} from "./figures.js";
import type { Store } from "./store.js";

export type Subject = Cell | Place;

const key = (kind: string, text: string): HTMLElement => tag("span", { class: "key" }, tag("i", { class: kind }), text);
const title = (text: string, ...keys: Child[]): Child => tag("div", { class: "title" }, tag("h3", {}, text), keys);

function subjectTitle({ say }: Store, subject: Subject): string {
  if ("mesh" in subject) return `${say("map.kind.mesh")} ${subject.mesh}`;
  return subject.kind === "mesh" ? `${say("map.kind.mesh")} ${subject.name}` : subject.name;
}

function link({ id, name }: PlaceName): HTMLElement {
  return tag("button", { type: "button", class: "link", "data-place": id }, name);
}

function flags({ say, about }: Store, subject: Subject): Child {
  const isCell = "mesh" in subject;
  const applies = {
    partial: !isCell && subject.partial,
    // Nothing tells whether the result has all of these.
    held: !isCell && !subject.partial && ["prefecture", "county", "mesh"].includes(subject.kind),
    apportioned: !isCell && subject.apportioned,
    imputed: isCell && subject.imputed,
    modelled: about.modelledAges,
    published: isCell && !subject.imputed && !about.modelledAges,
  };
  return (Object.keys(applies) as (keyof typeof applies)[])
    .filter((kind) => applies[kind])
    .map((kind) => tag("p", { class: `note flag ${kind}` }, tag("b", {}, say(`map.${kind}`)), say(`map.${kind}Help`)));
}

/** The chosen figure in the first year, and then figures of everyone. What the headline says is not said again. */
function otherFigures({ say, about }: Store, subject: Subject, shown: Estimate, theme: Theme): Child {
  const { total, households } = shown;
  const amount = (value: number, households = false): string => say("map.amount", { count: count(value), households });
  const isOfEveryone = theme.count === "people" && theme.measure !== "size" && isEveryone(theme, about.classes);
  const chance = "mesh" in subject ? subject.emptyChances?.[subject.years.indexOf(shown)] : undefined;
  const homes = households?.households;
  const [first] = subject.years;
  const firstName = say("map.inYear", { what: subjectName(say, { ...about, scenarios: [] }, theme), year: first.year });
  const rows: [string, string | false][] = [
    [firstName, shown !== first && valueText(theme, figureOf(first, theme).value)],
    [say("map.everyone"), !isOfEveryone && count(total)],
    [say("map.density"), subject.hectares > 0 && say("map.perHectare", { amount: amount(total / subject.hectares) })],
    [say("map.count.households"), homes !== undefined && theme.count !== "households" && count(homes)],
    [say("map.subject.size"), !!homes && theme.measure !== "size" && grouped(total / homes, 2)],
    [say("map.emptyChance"), chance !== undefined && percent(chance, 0)],
  ];
  return tag("dl", {}, ...rows.map(([name, text]) => text && [tag("dt", {}, name), tag("dd", {}, text)]));
}

export function describe(store: Store, subject: Subject, chosen: Theme): Child {
  const { say, about } = store;
  const theme = placeTheme(chosen);
  const [first] = subject.years;
  const shown = estimateIn(subject.years, theme.year);
  const range = intervalText(say, figureOf(shown, theme));
  const lines = linesOf(subject, theme, about.scenarios);
  const hasReport = "kind" in subject && subject.kind !== "mesh";
  const hasBand = hasInterval(theme, about.classes);
  const scenarioKey = ({ scenario, index }: Line): Child =>
    key(`stroke ${lineClass(index)}`, scenarioName(say, scenario));
  return [
    tag("h2", {}, subjectTitle(store, subject)),
    tag(
      "p",
      { class: "note within" },
      subject.places.map(link),
      hasReport && tag("button", { type: "button", class: "link", id: "place-report" }, say("map.areaReport")),
    ),
    headline(store, theme, totalsOf(subject, theme), range && `${say("map.interval")} ${range}`),
    otherFigures(store, subject, shown, theme),
    tag(
      "figure",
      {},
      title(say("map.pyramid"), key("bars", String(shown.year)), shown !== first && key("first", String(first.year))),
      pyramid(say, subject.years, shown, theme),
    ),
    tag(
      "figure",
      {},
      title(say("map.overTime"), hasBand && key(`band ${lineClass(lines[0].index)}`, say("map.interval"))),
      overTime(say, lines, theme.year, theme.measure === "share"),
      lines.length > 1 && tag("div", { class: "keys" }, lines.toSorted((a, b) => a.index - b.index).map(scenarioKey)),
    ),
    flags(store, subject),
  ];
}

/** The chosen figure in each year: with its interval, or where there are scenarios, in each of them. */
export function numbers({ say, about }: Store, subject: Subject, chosen: Theme): HTMLElement {
  const theme = placeTheme(chosen);
  const lines = linesOf(subject, theme, about.scenarios).sort((one, other) => one.index - other.index);
  const [{ figures }] = lines;
  const hasRange = lines.length === 1 && hasInterval(theme, about.classes);
  const heads =
    lines.length > 1 ? lines.map(({ scenario }) => scenarioName(say, scenario)) : [subjectName(say, about, theme)];
  const rows = figures.map((figure, at) => [
    String(figure.year),
    ...lines.map((line) => valueText(theme, line.figures[at].value)),
    ...(hasRange ? [intervalText(say, figure) || "–"] : []),
  ]);
  return tag(
    "table",
    {},
    tag(
      "tr",
      {},
      ...[say("map.year"), ...heads, hasRange && say("map.interval")].map(
        (text) => text && tag("th", { scope: "col" }, text),
      ),
    ),
    rows.map((row) => tag("tr", {}, ...row.map((text) => tag("td", {}, text)))),
  );
}
