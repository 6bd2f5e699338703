import { refusal, type Warn } from "../errors.js";
import { censusBefore, firstDay } from "../estimates/months.js";
import { type RevisedPeriod, revisePeriod } from "../estimates/revised-period.js";
import { resolveArea } from "../municipal/areas.js";
import { liesIn } from "../municipal/codes.js";
import { REVISE_OPTIONS } from "../options/revise.js";
import { sum } from "../population/arithmetic.js";
import { type CountedTable, readCounted } from "../read/estimates/counted.js";
import { readMonthly } from "../read/estimates/monthly.js";
import { periodsOf, type RevisionInputs } from "../read/estimates/periods.js";
import { tableFiles } from "../read/sheets.js";
import { revisedTables } from "../write/estimates/revised.js";
import { writeTableFolder, writeTableSet } from "../write/estimates/table-sets.js";
import { reviseTemplates } from "../write/estimates/templates.js";
import { type JobOptions, type JobSummary, type OutputOptions, runJob } from "./job.js";

export interface ReviseOptions extends JobOptions, OutputOptions {
  /** Tables of each month's change by area and sex. */
  readonly monthly?: readonly string[];
  /** Plain municipal tables with the censuses on both sides of the months. */
  readonly census?: readonly string[];
  /** The unrevised tables by age. */
  readonly ageTables?: readonly string[];
  /** Revise only these municipalities or prefectures, by code or name. */
  readonly area?: readonly string[];
  /** Write empty input tables to this folder, and revise nothing. */
  readonly template?: string;
  /** The year of the templates' first census. */
  readonly from?: number;
}

export interface ReviseSummary extends JobSummary {
  readonly periods: readonly {
    /** The dates of the two censuses. */
    readonly from: string;
    readonly to: string;
    readonly areas: number;
    readonly ageTables: number;
    /** The second census less the unrevised series' end, over all areas. */
    readonly closure: number;
    readonly householdClosure: number | null;
  }[];
  readonly outputs: readonly string[];
}

/** Revises monthly populations so that they run from one census to the next. */
export function revise(options: ReviseOptions): Promise<ReviseSummary> {
  return runJob(REVISE_OPTIONS, options, ({ warn }) => run(options ?? {}, warn));
}

async function run(options: ReviseOptions, warn: Warn): Promise<Omit<ReviseSummary, keyof JobSummary>> {
  if (options.template) return { periods: [], outputs: await writeTemplates(options.template, options) };
  if (!options.monthly?.length || !options.census?.length) {
    throw refusal("usage.missing", { command: "revise", missing: [options.monthly?.length ? "--census" : "MONTHLY"] });
  }
  if (options.from !== undefined) throw refusal("revise.fromAlone");
  const given = [options.monthly, options.census, options.ageTables];
  const [monthly, census, ageTables] = await Promise.all(given.map((paths) => tableFiles(paths)));
  const inputs = await readInputs(monthly, census, ageTables, warn);
  const periods = periodsOf(withinAreas(inputs, options.area), warn).map((each) => revisePeriod(each, warn));
  const tables = revisedTables(periods, inputs.censuses[0].scope);
  const outputs = await writeTableSet(tables, options, [...monthly, ...census, ...ageTables]);
  return { periods: periods.map(summarize), outputs };
}

async function readInputs(
  monthlyFiles: string[],
  censusFiles: string[],
  ageFiles: string[],
  warn: Warn,
): Promise<RevisionInputs> {
  const monthly = await readMonthly(monthlyFiles, warn);
  const censuses = await readCounted(censusFiles, { warn });
  const ageTables = await readCounted(ageFiles, { whole: true, onlyByAge: true, warn });
  const scope =
    (["all", "japanese"] as const).find((each) => censuses.some((table) => table.scope === each)) ?? "foreign";
  const ofScope = (tables: CountedTable[], files: string[]): CountedTable[] => {
    const kept = tables.filter((table) => table.scope === scope);
    if (kept.length > 0 || files.length === 0) return kept;
    const place = { file: files.join(", ") };
    throw tables.length > 0 ? refusal("revise.otherScope", { scope }, place) : refusal("revise.noRows", place);
  };
  return { monthly, censuses: ofScope(censuses, censusFiles), ageTables: ofScope(ageTables, ageFiles) };
}

function withinAreas(inputs: RevisionInputs, names: readonly string[] = []): RevisionInputs {
  if (names.length === 0) return inputs;
  const areas = [...inputs.monthly].map(([code, { name }]) => ({
    code,
    name: name || (inputs.censuses.map((census) => census.areas.get(code)?.name).findLast(Boolean) ?? ""),
  }));
  const wanted = names.map((name) => resolveArea(name, areas).code);
  const kept = <T>(areas: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...areas].filter(([code]) => wanted.some((area) => liesIn(code, area))));
  const censuses = inputs.censuses.map((table) => ({ ...table, areas: kept(table.areas) }));
  return { ...inputs, monthly: kept(inputs.monthly), censuses };
}

function summarize({ start, end, areas, ageTables }: RevisedPeriod): ReviseSummary["periods"][number] {
  const households = areas.flatMap((area) => area.households?.closure ?? []);
  return {
    from: firstDay(start),
    to: firstDay(end),
    areas: areas.length,
    ageTables: ageTables.length,
    closure: sum(areas.flatMap(({ people }) => people.map(({ closure }) => closure))),
    householdClosure: households.length > 0 ? sum(households) : null,
  };
}

function writeTemplates(
  folder: string,
  { from, force, monthly, census, ageTables, out }: ReviseOptions,
): Promise<string[]> {
  if ([monthly, census, ageTables, out].some((paths) => paths?.length)) {
    throw refusal("estimate.templateOnly");
  }
  const year = from ?? censusBefore(new Date().getFullYear()) - 5;
  if (year < 1870 || year > 2500) throw refusal("revise.badYear", { year });
  return writeTableFolder(folder, reviseTemplates(year), force);
}
