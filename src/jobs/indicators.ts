/** The situation analysis of one municipality among its prefecture's. */
import { writeFileSync } from "node:fs";
import { InputError, listSome, quote, type Warn } from "../errors.js";
import type { Births } from "../municipal/births.js";
import { prefectureOf } from "../municipal/codes.js";
import {
  birthIndicators,
  type Indicator,
  populationIndicators,
  referenceTable,
  type Situation,
  withoutPartialSums,
} from "../municipal/indicators.js";
import { type Projection, projectSeries } from "../municipal/project.js";
import { chooseSeries, reportChangedAreas } from "../municipal/series.js";
import { hasChildAges, splitAges } from "../municipal/single-ages.js";
import { areaLabel, type MunicipalTable } from "../municipal/table.js";
import { findAreas } from "../read/municipal/area-names.js";
import { readBirths } from "../read/municipal/births.js";
import { readExtra } from "../read/municipal/extra.js";
import { LANGUAGES, type Language } from "../write/html.js";
import { indicatorsPage } from "../write/indicators/page.js";
import { type IndicatorRow, indicatorRows, indicatorTables } from "../write/indicators/table.js";
import { withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, writeTables } from "../write/table.js";
import { checkChoice, collectWarnings, type JobOptions, type OutputOptions } from "./job.js";
import { inputFiles, type MunicipalInputs, readInputs, stepsTo } from "./municipal-inputs.js";

export interface IndicatorsOptions extends MunicipalInputs, JobOptions, OutputOptions {
  /** The municipality's code, or its name as the tables write it. */
  readonly area: string;
  /** Project to this year first, as `municipal` does by default. */
  readonly to?: number;
  /** Tables of the user's own indicators. */
  readonly extra?: readonly string[];
  /** The page's language. Default `en`. */
  readonly lang?: Language;
}

export interface IndicatorsSummary {
  readonly code: string;
  readonly name: string;
  /** How many areas of its prefecture the tables have. */
  readonly areas: number;
  readonly indicators: readonly IndicatorRow[];
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

export async function indicators(options: IndicatorsOptions): Promise<IndicatorsSummary> {
  const { warn, warnings } = collectWarnings(options);
  const { out = [], extra = [], force, lang = "en" } = options;
  checkChoice("lang", lang, LANGUAGES);
  const inputs = await inputFiles(options, extra);
  return withOutputs(out, { extensions: [".html", ...TABLE_OUTPUTS], force, inputs }, async (outputs) => {
    const situation = await analyse(options, warn);
    for (const output of outputs) {
      if (output.extension === ".html") writeFileSync(output.draft, indicatorsPage(situation, lang));
      else await writeTables(output, indicatorTables(situation));
    }
    const { code, tables } = situation;
    const { names, areas } = referenceTable(tables);
    const rows = indicatorRows(situation, code);
    return { code, name: names.get(code) ?? "", areas: areas.size, indicators: rows, outputs: out, warnings };
  });
}

async function analyse(options: IndicatorsOptions, warn: Warn): Promise<Situation> {
  const { tables: everywhere, zones } = await readInputs(options, warn);
  const named = findAreas(options.area, referenceTable(everywhere), zones, warn);
  if (named.length > 1) {
    throw new InputError(`${quote(options.area)} is not one area.`, `Give one of ${listSome(named)}.`);
  }
  const [code] = named;
  const inPrefecture = (byCode: MunicipalTable["areas"]): MunicipalTable["areas"] =>
    new Map([...byCode].filter(([other]) => prefectureOf(other) === prefectureOf(code)));
  const given = everywhere
    .map((table) => ({ ...table, areas: inPrefecture(table.areas) }))
    .filter(({ areas }) => areas.size > 0);
  for (let index = 1; index < given.length; index++) reportChangedAreas(given[index - 1], given[index], warn);
  const allBirths = options.births === undefined ? undefined : await readBirths(options.births, zones);
  // Rows for counties and other subtotals are no areas of the tables, and must not be added or ranked.
  const births = allBirths && new Map([...allBirths].filter(([area]) => given.some(({ areas }) => areas.has(area))));
  if (births && !births.has(code)) {
    throw new InputError(`There are no births for ${code}.`, "Add its rows.", { file: options.births });
  }
  const ahead = options.to === undefined ? undefined : projectAhead(given, options.to, births, warn);
  const tables = [...given, ...(ahead?.tables ?? [])];
  const reference = referenceTable(tables);
  if (reference.areas.size === 1)
    warn(`The tables have no other area of the prefecture to rank ${areaLabel(reference, code)} among.`);

  const all = populationIndicators(tables);
  if (all.some(({ points }) => points.length === 0)) {
    warn(
      "The tables' ages are too coarse for some bands, which are left out. Children by school age need single ages.",
    );
  }
  if (births) {
    const future = birthIndicators(ahead?.births ?? new Map(), tables, true);
    const past = birthIndicators(births, tables, false);
    for (const [index, indicator] of past.entries()) {
      const later = future[index].points.filter(({ year }) => indicator.points.every((point) => point.year < year));
      all.push({ ...indicator, points: [...indicator.points, ...later] });
    }
  }
  const own: Indicator[] = [];
  for (const path of options.extra ?? []) own.push(...(await readExtra(path, reference, warn)));
  const hasArea = ({ points }: Indicator): boolean => points.some(({ values }) => values.has(code));
  const unranked = own.filter((each) => !hasArea(each)).map(({ id }) => quote(id));
  if (unranked.length > 0) warn(`${code} has no value for ${listSome(unranked)}, which are left out.`);
  const found = [...all.map((each) => withoutPartialSums(each, reference)), ...own].filter(hasArea);
  return { code, tables, indicators: found, projectedHere: ahead !== undefined };
}

function projectAhead(
  tables: readonly MunicipalTable[],
  to: number,
  births: Births | undefined,
  warn: Warn,
): Projection {
  const series = chooseSeries(tables, undefined, warn);
  const settings = { ratios: "steady", intervals: 1, births: series.step === 1 ? births : undefined } as const;
  const projection = projectSeries(series, stepsTo(to, series), settings, warn);
  const last = series.originals.slice(-2);
  if (series.step === 1 || !last.every(hasChildAges)) return projection;
  return { ...projection, tables: splitAges(projection.tables, last, "same-age") };
}
