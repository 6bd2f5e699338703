/** An area report's district table, with a map of where each lies. */
import { hectaresOfShape } from "../../map/ground.js";
import { townLabel } from "../../map/labels.js";
import { sumOf } from "../../towns/groups.js";
import { type Content, html, type Markup } from "../../write/html.js";
import { boxOfFocus } from "../drawing/focus.js";
import { Frame } from "../drawing/frame.js";
import { type Course, changeOf, coursesOf, ELDERLY, endsOf, lastOf, partOf, shareAged } from "../figures.js";
import { mapOf, note, PAGE_WIDTH } from "../sheets.js";
import { changeBar, interval, number, type Row, share, table } from "../tables.js";
import type { AreaStudy } from "./study.js";

/** With more districts than this, their numbers do not fit on a map. */
const MOST_NUMBERED = 80;
const [ROOM, ROW_HEIGHT] = [830, 18];
const MAP_HEIGHT = { least: 250, most: 480 };

type Column = readonly [head: Content, cellOf: (course: Course, hectares: number) => Content];

export function districtSheet(study: AreaStudy): Markup {
  const { atlas, division, scenario } = study;
  const { say, result } = atlas;
  const { kind, list, members, size = "" } = division;
  const course = endsOf(study.course);
  const courses = coursesOf(
    result,
    members,
    course.map(({ year }) => year),
    scenario,
  );
  // A square's area is partly sea, or another municipality's.
  const hectares = list.map(({ shape }) => (kind === "squares" ? 0 : hectaresOfShape(shape)));
  const columns = columnsOf(study, hectares.some(Boolean));
  const isNumbered = list.length <= MOST_NUMBERED && list.some(({ shape }) => shape.length > 0);
  const rowOf = (head: Content, own: Course, area: number): Row => ({
    head,
    cells: columns.map(([, of]) => of(own, area)),
  });
  const rows = list.map(({ name }, at) => [
    rowOf([isNumbered ? html`<i>${at + 1}</i>` : "", name], courses[at], hectares[at]),
  ]);
  const rest = course[0].people.total - sumOf(courses, ([first]) => first.people.total);
  const isFilled = Math.abs(rest) < 0.5;
  const area = study.focus ? hectaresOfShape(study.focus.shape) : isFilled ? sumOf(hectares, (each) => each) : 0;
  const whole = { ...rowOf(say("report.area.whole"), course, area), kind: "main" as const };
  return html`<header><h2>${say(`report.area.by.${kind}`)}</h2></header>${isNumbered ? locator(study) : ""}
${table([say(`report.area.head.${kind}`), ...columns.map(([head]) => head)], [[whole], ...rows], "list districts")}
${isFilled ? "" : note(say(rest > 0 ? "report.area.rest" : "report.area.beyond", { year: course[0].year, people: Math.abs(rest) }))}
${note(kind === "squares" ? say("report.area.note.squares", { size }) : say(`report.area.note.${kind}`))}`;
}

function columnsOf({ atlas: { say }, course }: AreaStudy, hasAreas: boolean): Column[] {
  const [years, last] = [endsOf(course).map(({ year }) => year), lastOf(course)];
  const inYear = (what: string, year: number): Content => [what, html`<br>`, say("report.year", { year })];
  const atEnds = (what: string, of: (figures: Course[number], hectares: number) => string): Column[] =>
    years.map((year, at) => [inYear(what, year), (own, hectares) => of(own[at], hectares)]);
  const when = (wanted: unknown, ...some: Column[]): Column[] => (wanted ? some : []);
  return [
    ...atEnds(say("map.everyone"), ({ people }) => number(people.total)),
    [inYear(say("report.rangeHead"), last.year), (own) => html`<small>${interval(say, lastOf(own).people)}</small>`],
    ...when(years.length > 1, [say("report.change"), (own) => changeBar(changeOf(own))]),
    ...atEnds(say("report.ageingHead"), (figures) => share(shareAged(figures, ELDERLY))),
    ...when(hasAreas, ...atEnds(say("report.perHectare"), ({ people }, area) => number(partOf(people.total, area), 1))),
    ...when(last.households, [
      inYear(say("map.count.households"), last.year),
      (own) => number(lastOf(own).households?.total),
    ]),
  ];
}

function locator({ atlas, focus, division: { list } }: AreaStudy): Markup {
  // The map takes the room that a short table leaves. A long one runs on to the next page anyway.
  const left = ROOM - ROW_HEIGHT * list.length;
  const height = left < MAP_HEIGHT.least ? MAP_HEIGHT.most : Math.min(MAP_HEIGHT.most, left);
  const frame = new Frame(boxOfFocus(atlas.result, focus), { width: PAGE_WIDTH, height });
  const captions = list.flatMap(({ shape }, at) =>
    townLabel({ name: String(at + 1), shape, key: "", code: "", attributes: {} }),
  );
  const overlay = { focus, districts: list.map(({ shape }) => shape), captions };
  return mapOf(atlas, frame, undefined, overlay, atlas.say("report.area.locator"));
}
