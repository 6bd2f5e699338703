/** The first page: all the sites on one map and in one table. */
import { boxAround } from "../../grid/shape.js";
import { type Content, html, type Markup } from "../../write/html.js";
import { figure } from "../charts.js";
import { boxOfFocus } from "../drawing/focus.js";
import { Frame } from "../drawing/frame.js";
import type { Pin } from "../drawing/marks.js";
import { changeOf, ELDERLY, endsOf, lastOf, shareAged } from "../figures.js";
import { legendOf, mapCaption, mapOf, PAGE_WIDTH } from "../sheets.js";
import { changeBar, interval, number, type Row, share, table } from "../tables.js";
import { badge, pinKey, placeName, reachName } from "./names.js";
import { kindOf, type Place, type Reach } from "./places.js";
import { EXTRA_COLUMNS, winsOf } from "./site-table.js";
import type { Surroundings } from "./surroundings.js";

/** With more sites than this, their numbers and circles would hide each other. */
const MOST_MARKED = 60;
const MAP_HEIGHT = 310;

export function overviewMap(places: readonly Place[], { atlas, rivals, own, numbers }: Surroundings): Markup {
  const boxes = places.flatMap(({ box }) => box ?? []);
  const wanted = boxes.length > 0 ? boxes.reduce(boxAround) : boxOfFocus(atlas.result);
  const frame = new Frame(wanted, { width: PAGE_WIDTH, height: MAP_HEIGHT });
  const isMarked = places.length <= MOST_MARKED;
  const pins: Pin[] = [
    ...[...rivals.inBox(frame.box), ...own.inBox(frame.box)].flatMap((site) =>
      numbers.has(site) ? [] : { ...site, kind: kindOf(site) },
    ),
    ...places.flatMap(({ site, kind }, at) => (site ? { ...site, kind, mark: isMarked ? `${at + 1}` : "" } : [])),
  ];
  const [{ scenario, course }] = places[0].main.alternatives;
  const theme = atlas.theme({ measure: "density", scenario, year: lastOf(course).year });
  const catchments = isMarked ? places.map(({ main }) => main.catchment.shape) : [];
  const heading = mapCaption(atlas, theme);
  const kinds = pins.map(({ kind }) => kind).toReversed();
  return figure(heading, [
    mapOf(atlas, frame, theme, { catchments, pins }, heading),
    html`<div class="under">${legendOf(atlas, frame, theme)}${pinKey(atlas.say, kinds)}</div>`,
  ]);
}

/** The first `pages` of the places have a page of their own. */
export function comparisonTable(places: readonly Place[], pages: number, around: Surroundings): Markup {
  const { say } = around.atlas;
  const wins = new Map(places.map((place) => [place.reaches[0], winsOf(place, around)]));
  const won = [...wins.values()].find(Boolean);
  const { course, valueIn } = places[0].main;
  const { year, households } = lastOf(course);
  const inYear = (what: string, when = year): Content => [what, html`<br>`, say("report.year", { year: when })];
  const columns: (false | undefined | readonly [head: Content, cellOf: (reach: Reach) => Content])[] = [
    [say("report.sites.catchment"), (reach) => reachName(say, reach)],
    ...endsOf([...course.keys()]).map(
      (at) =>
        [
          inYear(say("map.everyone"), course[at].year),
          (reach: Reach) => number(reach.course[at].people.total),
        ] as const,
    ),
    [inYear(say("report.rangeHead")), (reach) => html`<small>${interval(say, lastOf(reach.course).people)}</small>`],
    course.length > 1 && [say("report.change"), (reach) => changeBar(changeOf(reach.course))],
    [inYear(say("report.ageingHead")), (reach) => share(shareAged(lastOf(reach.course), ELDERLY))],
    households && [inYear(say("map.count.households")), (reach) => number(lastOf(reach.course).households?.total)],
    ...(["huff_total", "covered_pct"] as const).map(
      (column) =>
        !Number.isNaN(valueIn(column, year)) &&
        ([
          inYear(say(`report.sites.${column}`)),
          (reach: Reach) => EXTRA_COLUMNS[column](reach.valueIn(column, year)),
        ] as const),
    ),
    won && [
      inYear(say("report.sites.customers"), won.year),
      (reach) => (wins.get(reach) ? number(wins.get(reach)?.customers) : ""),
    ],
  ];
  const shown = columns.filter((column) => typeof column === "object");
  const groups = places.map((place, at) => {
    const name = placeName(say, place);
    const head =
      at < pages
        ? html`<a href="#sheet-${at + 2}">${badge(place.kind, at + 1)}${name}</a>`
        : html`${name}<span class="tag">${say("map.role.rival")}</span>`;
    return place.reaches.map((reach, row): Row => ({ head: row ? "" : head, cells: shown.map(([, of]) => of(reach)) }));
  });
  return table([say("map.site"), ...shown.map(([head]) => head)], groups, "list");
}
