/** An area report's pages of maps: density, change, ageing, and the cells that may empty. */
import type { Theme } from "../../map/theme.js";
import { hasEmptyChance } from "../../result/empty-chance.js";
import { type Content, html, type Markup } from "../../write/html.js";
import { figure } from "../charts.js";
import { boxOfFocus } from "../drawing/focus.js";
import { Frame } from "../drawing/frame.js";
import { ELDERLY, endsOf, lastOf, partOf } from "../figures.js";
import { legendOf, mapCaption, mapOf, note, PAGE_WIDTH } from "../sheets.js";
import { number, share, tabled, yearRow, yearTable } from "../tables.js";
import { DENSITY_FLOORS, LIKELY, PlaceCells } from "./cells.js";
import type { AreaStudy } from "./study.js";

type Subject = Pick<Theme, "measure" | "year"> & Partial<Theme>;

/** More districts' lines than this would hide the cells. */
const MOST_LINES = 80;
/** Maps stand side by side only for a place that this draws much larger. */
const TALL = 1.25;

export function mapSheets(study: AreaStudy): Content[] {
  const { atlas, course, members } = study;
  const { say, result } = atlas;
  const years = endsOf(course).map(({ year }) => year);
  const cells = new PlaceCells(result, members);
  const head = (text: string): Markup => html`<header><h2>${text}</h2></header>`;
  const density = years.map((year): Subject => ({ measure: "density", year }));
  const ageing = years.map((year): Subject => ({ measure: "share", year, from: ELDERLY.from }));
  const mayEmpty = hasEmptyChance(result.info.errorModel);
  const measures = ["change", mayEmpty ? "empty" : "net"] as const;
  const changes = measures.map((measure): Subject => ({ measure, year: lastOf(years) }));
  return [
    [head(say("map.density")), twoMaps(study, density, 640), densityTable(study, cells)],
    years.length > 1 && [
      head(say(mayEmpty ? "report.area.changeAndEmpty" : "report.area.change")),
      twoMaps(study, changes, mayEmpty ? 630 : 760),
      mayEmpty ? emptyingTable(study, cells) : "",
    ],
    [head(say("report.ageing")), twoMaps(study, ageing, 800), note(say("report.area.ageingNote"))],
  ].filter((sheet) => sheet !== false);
}

/** `room` is the height that they may take. Maps on one scale share a legend. */
function twoMaps({ atlas, focus, division, scenario }: AreaStudy, subjects: readonly Subject[], room: number): Markup {
  const box = boxOfFocus(atlas.result, focus);
  const stacked = new Frame(box, { width: PAGE_WIDTH, height: room / 2 - 20 });
  const beside = new Frame(box, { width: PAGE_WIDTH / 2 - 8, height: room - 120 });
  const frame = beside.scale > TALL * stacked.scale ? beside : stacked;
  const hasLines = division.kind === "districts" && division.list.length <= MOST_LINES;
  const overlay = { focus, districts: hasLines ? division.list.map(({ shape }) => shape) : [] };
  const themes = subjects.map((subject) => atlas.theme({ scenario, ...subject }));
  const isShared = themes.every(({ measure }) => measure === themes[0].measure);
  const figures = themes.map((theme) => {
    const caption = mapCaption(atlas, theme);
    const map = mapOf(atlas, frame, theme, overlay, caption);
    return figure(caption, [map, isShared ? "" : legendOf(atlas, frame, theme)]);
  });
  return html`<div class="${frame === beside ? "row" : "stack"}">${figures}</div>${isShared ? legendOf(atlas, frame, themes[0]) : ""}`;
}

function densityTable({ atlas: { say }, course, scenario }: AreaStudy, cells: PlaceCells): Markup {
  const tallies = new Map(tabled(course).map(({ year }) => [year, cells.byDensity({ scenario, year })]));
  const rows = DENSITY_FLOORS.map((from, at) =>
    yearRow(say("report.area.densityClass", { from, to: DENSITY_FLOORS[at - 1] }), course, ({ year, people }) => {
      const tally = tallies.get(year)?.[at] ?? { people: 0, cells: 0 };
      const [part, count] = [share(partOf(tally.people, people.total)), number(tally.cells)];
      return html`${number(tally.people)}<small>${part} · ${count}</small>`;
    }),
  );
  return html`<h3>${say("report.area.byDensity")}<span>${say("report.area.byDensitySmall")}</span></h3>
${yearTable(say, course, [rows])}${note(say("report.area.densityNote"))}`;
}

function emptyingTable({ atlas: { say, result }, course, scenario }: AreaStudy, cells: PlaceCells): Markup {
  const later = tabled(course).slice(1);
  const found = later.map(({ year }) => cells.emptying({ scenario, year }));
  const [firstYear] = result.info.years;
  const rows = [
    { head: say("report.area.expectedEmpty"), cells: found.map(({ expected }) => number(expected)) },
    {
      head: say("report.area.likelyEmpty", { percent: 100 * LIKELY }),
      cells: found.map(({ likely }) => number(likely.cells)),
    },
    {
      head: say("report.area.peopleThere", { year: firstYear }),
      cells: found.map(({ likely }) => number(likely.people)),
      kind: "minor" as const,
    },
  ];
  return html`<h3>${say("report.area.emptying")}<span>${say("report.area.ofSettled", { year: firstYear, cells: found[0].settled })}</span></h3>
${yearTable(say, later, [rows])}`;
}
