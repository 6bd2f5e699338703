/** The situation analysis of one municipality among its prefecture's. */
import { writeFileSync } from "node:fs";
import { refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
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
import { projectHeld } from "../municipal/newer-tables.js";
import type { Projection } from "../municipal/project.js";
import { reportChangedAreas } from "../municipal/series.js";
import { hasChildAges, splitAges } from "../municipal/single-ages.js";
import { areaLabel, isoDate, type MunicipalTable } from "../municipal/table.js";
import { INDICATORS_OPTIONS } from "../options/indicators.js";
import { readBirths } from "../read/municipal/births.js";
import { readExtra } from "../read/municipal/extra.js";
import { indicatorsPage } from "../write/indicators/page.js";
import { type IndicatorRow, indicatorNames, indicatorRows, indicatorTables } from "../write/indicators/table.js";
import { inWords } from "../write/municipal-words.js";
import { withOutputs } from "../write/outputs.js";
import { TABLE_OUTPUTS, writeTables } from "../write/table.js";
import { type Job, type JobOptions, type JobSummary, type OutputOptions, runJob } from "./job.js";
import {
  areasOf,
  inputFiles,
  type MunicipalInputs,
  type ReadInputs,
  readInputs,
  seriesOf,
  stepsTo,
} from "./municipal-inputs.js";

export interface IndicatorsOptions extends MunicipalInputs, JobOptions, OutputOptions {
  /** The municipality's code, or its name as the tables write it. */
  readonly area: string;
  /** Project to this year first, as `municipal` does by default. */
  readonly to?: number;
  /** Tables of the user's own indicators. */
  readonly extra?: readonly string[];
}

export interface IndicatorsSummary extends JobSummary {
  readonly code: string;
  readonly name: string;
  /** How many areas of its prefecture the tables have. */
  readonly areas: number;
  readonly indicators: readonly IndicatorRow[];
  /** Each indicator's name in the job's language, by its id. */
  readonly labels: Readonly<Record<string, string>>;
  readonly outputs: readonly string[];
}

export async function indicators(options: IndicatorsOptions): Promise<IndicatorsSummary> {
  return runJob(INDICATORS_OPTIONS, options, (job) => run(options, job));
}

async function run(options: IndicatorsOptions, { warn, say }: Job): Promise<Omit<IndicatorsSummary, keyof JobSummary>> {
  const { out = [], extra = [], force } = options;
  const inputs = await inputFiles(options, extra);
  return withOutputs(out, { extensions: [".html", ...TABLE_OUTPUTS], force, inputs }, async (outputs) => {
    const situation = await analyse(options, warn);
    const labels = indicatorNames(situation, say.language);
    for (const output of outputs) {
      if (output.extension === ".html") writeFileSync(output.draft, indicatorsPage(situation, say.language));
      else if (output.extension === ".xlsx" && options.lang === "ja")
        await writeTables(
          output,
          indicatorTables(situation, labels).map((sheet) => inWords(sheet, "ja")),
        );
      else await writeTables(output, indicatorTables(situation));
    }
    const { code, tables } = situation;
    const { names, areas } = referenceTable(tables);
    const rows = indicatorRows(situation, code);
    return { code, name: names.get(code) ?? "", areas: areas.size, indicators: rows, labels, outputs: out };
  });
}

async function analyse(options: IndicatorsOptions, warn: Warn): Promise<Situation> {
  const { tables: everywhere, coarse, zones } = await readInputs(options, warn);
  const { codes } = areasOf(referenceTable(everywhere), zones, warn)(options.area);
  if (codes.length > 1) throw refusal("indicators.notOneArea", { text: options.area, codes });
  const [code] = codes;
  if (!everywhere[0].names.has(code)) warn(message("indicators.unnamed", { area: code }));
  const inPrefecture = (byCode: MunicipalTable["areas"]): MunicipalTable["areas"] =>
    new Map([...byCode].filter(([other]) => prefectureOf(other) === prefectureOf(code)));
  const given = everywhere
    .map((table) => ({ ...table, areas: inPrefecture(table.areas) }))
    .filter(({ areas }) => areas.size > 0);
  for (let index = 1; index < given.length; index++) reportChangedAreas(given[index - 1], given[index], warn);
  const allBirths = options.births === undefined ? undefined : await readBirths(options.births, zones, warn);
  // Rows for counties and other subtotals are no areas of the tables, and must not be added or ranked.
  const births = allBirths && new Map([...allBirths].filter(([area]) => given.some(({ areas }) => areas.has(area))));
  if (births && !births.has(code)) {
    throw refusal("indicators.noBirths", { area: code }, { file: options.births });
  }
  const ahead =
    options.to === undefined ? undefined : projectAhead({ tables: given, coarse }, options.to, births, warn);
  if (!ahead && coarse.length > 0)
    warn(message("indicators.coarseUnused", { dates: coarse.map(({ date }) => isoDate(date)) }));
  const isPast = ({ date }: MunicipalTable): boolean => !ahead || isoDate(date) < isoDate(ahead.tables[0].date);
  const tables = [...given.filter(isPast), ...(ahead?.tables ?? [])];
  const reference = referenceTable(tables);
  if (reference.areas.size === 1) warn(message("indicators.alone", { area: areaLabel(reference, code) }));

  const all = populationIndicators(tables);
  if (all.some(({ points }) => points.length === 0)) {
    warn(message("indicators.coarseAges"));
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
  const unranked = own.filter((each) => !hasArea(each)).map(({ id }) => id);
  if (unranked.length > 0) warn(message("indicators.unranked", { area: code, names: unranked }));
  const found = [...all.map((each) => withoutPartialSums(each, reference)), ...own].filter(hasArea);
  return { code, tables, indicators: found, projectedHere: ahead !== undefined };
}

function projectAhead(read: Omit<ReadInputs, "zones">, to: number, births: Births | undefined, warn: Warn): Projection {
  const { series, newer } = seriesOf(read, undefined, warn);
  const settings = { ratios: "steady", intervals: 1, births: series.step === 1 ? births : undefined } as const;
  const projection = projectHeld(series, stepsTo(to, series), settings, newer, warn);
  const last = series.originals.slice(-2);
  if (series.step === 1 || !last.every(hasChildAges)) return projection;
  return { ...projection, tables: splitAges(projection.tables, last, "same-age") };
}
