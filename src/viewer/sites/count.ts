/** The page's pins and polygons, counted by the code of `meshpop catchment`. */
import { catchmentsOf } from "../../catchment/catchments.js";
import { OutsideError } from "../../catchment/outside.js";
import type { Area, CatchmentQuery, CatchmentTable } from "../../catchment/types.js";
import type { Polygons } from "../../map/positions.js";
import { speaker } from "../../messages/message.js";
import { cellMembers } from "../../result/members.js";
import { HOUSEHOLDS } from "../../result/quantity.js";
import type { MappedResult } from "../../result/result.js";
import { catchmentBytes } from "../../write/catchment/formats.js";
import { geometryOf } from "../../write/catchment/geojson.js";
import { valuesOf } from "../../write/catchment/rows.js";
import { checkWorkbook } from "../../write/catchment/workbook.js";
import { type CatchmentView, type Course, type Coverage, DOWNLOADS, type Estimate } from "../api.js";
import { type CourseChoice, coursesOf } from "../course.js";
import { catalogueOf, membersOf } from "../places/catalogue.js";
import { choiceIn, courseIn } from "../query.js";
import type { Question } from "../server.js";
import { attachment, json, type Reply } from "../server.js";
import { queryOf, tableQueryOf, withinOf } from "./query.js";

/** Undefined where every site lies outside the result, since a table of no rows is refused even with `skipOutside`. */
export function tableOf(result: MappedResult, query: CatchmentQuery): CatchmentTable | undefined {
  try {
    return catchmentsOf(result, query);
  } catch (error) {
    if (error instanceof OutsideError) return undefined;
    throw error;
  }
}

function courseOf(result: MappedResult, table: CatchmentTable, catchment: number, chosen: string): Course {
  const { columns, moments } = table;
  const households = result.quantities.find(({ name }) => name === HOUSEHOLDS);
  const estimateAt = (moment: number): Estimate => {
    const values = valuesOf(table, catchment, moment) as number[];
    const named = (column: string): number => values[columns.indexOf(column)];
    return {
      year: moments[moment].year,
      total: named("total"),
      low: named("total_low"),
      high: named("total_high"),
      people: result.quantities[0].columns.map(named),
      households: households && {
        ...Object.fromEntries(households.columns.map((column) => [column, named(column)])),
        low: named(`${HOUSEHOLDS}_low`),
        high: named(`${HOUSEHOLDS}_high`),
      },
    };
  };
  const yearsOf = (wanted: string): Estimate[] =>
    moments.flatMap(({ scenario }, at) => (scenario === wanted ? estimateAt(at) : []));
  const others = result.scenarios
    .filter((each) => each !== chosen)
    .map((scenario) => ({ scenario, years: yearsOf(scenario) }));
  return { years: yearsOf(chosen), others: others.length > 0 ? others : undefined };
}

/** A site that lies wholly outside the result gets no catchment. */
export function countCatchments(result: MappedResult, question: Question): Reply {
  const mended = new Set<number>();
  const query = queryOf(result, question, (site) => mended.add(site));
  const names = [...query.sites, ...query.areas].map(({ name }) => name);
  const { scenario } = courseIn(question.query, result);
  const table = tableOf(result, query);
  const views = table?.catchments.map(({ name, radius = null, shape, outside, details }, index): CatchmentView => {
    const [site, geometry] = [names.indexOf(name), geometryOf(shape)];
    const polygons = (geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates) as Polygons;
    return {
      site,
      radius,
      outline: polygons[0][0],
      mended: mended.has(site) ? polygons : undefined,
      outside,
      hectares: 100 * Number(details.land_km2),
      ...courseOf(result, table, index, scenario),
    };
  });
  return json(views ?? []);
}

/** Everyone who might be covered: in the chosen place, or else in the whole result. */
function everyoneWithin(
  result: MappedResult,
  within: string | Area | undefined,
  years: readonly number[] | undefined,
  choice: CourseChoice,
): Course {
  if (typeof within === "object")
    return courseOf(result, catchmentsOf(result, { areas: [within], years }), 0, choice.scenario);
  const entry = within && catalogueOf(result).get(within);
  const members = entry ? membersOf(result, entry) : cellMembers([{ cells: result.grid.keys.map((_, cell) => cell) }]);
  return coursesOf(result, members, choice)[0];
}

export function countCoverage(result: MappedResult, question: Question): Reply {
  const query = queryOf(result, question);
  const [within, choice] = [withinOf(result, question.query), courseIn(question.query, result)];
  const table = tableOf(result, { ...query, union: true, within });
  const [place] = within;
  const rows = table?.catchments.map(({ name, radius = null }, index) => ({
    party: name as Coverage["rows"][number]["party"],
    radius,
    ...courseOf(result, table, index, choice.scenario),
  }));
  return json({
    within: typeof place === "string" ? catalogueOf(result).get(place)?.name : place?.name,
    everyone: everyoneWithin(result, place, query.years, choice),
    rows: rows ?? [],
  } satisfies Coverage);
}

export async function downloadCatchments(result: MappedResult, question: Question): Promise<Reply> {
  const extension = `.${choiceIn(question.query, "format", DOWNLOADS)}`;
  const query = tableQueryOf(result, question);
  if (extension === ".xlsx") checkWorkbook(result, query);
  // English headings stay the columns' names, as they are in CSV.
  const wording = { say: speaker(question.language), headings: question.query.get("lang") === "ja" };
  return attachment(await catchmentBytes(catchmentsOf(result, query), extension, wording));
}
