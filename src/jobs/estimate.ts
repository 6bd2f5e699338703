import { grouped, InputError, type Warn } from "../errors.js";
import { censusStock, completeCensus } from "../estimates/census-base.js";
import { censusBefore } from "../estimates/months.js";
import { hasOwnAges } from "../estimates/moves-by-age.js";
import {
  type ByScope,
  type Censuses,
  type Context,
  GROUPS,
  mapScopes,
  SCOPES,
  type Stock,
} from "../estimates/types.js";
import { type Estimate, estimateYear, populations, stockOf } from "../estimates/yearly.js";
import { LIMITS } from "../limits.js";
import { SEX_NAMES, SEXES, type Sex } from "../population/ages.js";
import { sum } from "../population/arithmetic.js";
import { baseStock, baseYears } from "../read/estimates/base.js";
import { censusByGroup, censusBySingleAge } from "../read/estimates/census.js";
import { type CountedTable, readCounted } from "../read/estimates/counted.js";
import { yearEvents } from "../read/estimates/events.js";
import { type Ledger, readLedger, type Slice } from "../read/estimates/ledger.js";
import { tableFiles } from "../read/sheets.js";
import { estimatedTables, type LabelledEstimate } from "../write/estimates/estimated.js";
import { writeTableFolder, writeTableSet } from "../write/estimates/table-sets.js";
import { estimateTemplates } from "../write/estimates/templates.js";
import { rounded } from "../write/table.js";
import { collectWarnings, type JobOptions, type OutputOptions } from "./job.js";

export interface EstimateOptions extends JobOptions, OutputOptions {
  /** The censuses and each year's changes: files, zips, folders or globs. */
  readonly tables?: readonly string[];
  /** An earlier estimate to start from, where the first year does not follow a census. */
  readonly base?: readonly string[];
  /** The first and the last year to estimate. By default, the years that have births. */
  readonly from?: number;
  readonly to?: number;
  /** Write empty input tables to this folder or `.xlsx` file, and estimate nothing. */
  readonly template?: string;
}

export interface EstimateSummary {
  readonly results: readonly {
    readonly year: number;
    readonly scope: "all" | "japanese";
    readonly population: number;
    /** Of the two-way fit, for the sex that needed more. */
    readonly rounds: number;
    /** The most people by which the fitted table misses an age's or a prefecture's total. */
    readonly residual: number;
  }[];
  readonly outputs: readonly string[];
  readonly warnings: readonly string[];
}

/** Carries the population forward to 1 October of each year, by the Statistics Bureau's method. */
export async function estimate(options: EstimateOptions): Promise<EstimateSummary> {
  const { warn, warnings } = collectWarnings(options);
  if (options.template) return { results: [], outputs: await writeTemplates(options.template, options), warnings };
  if (!options.tables?.length) throw new InputError("No tables are given.", "Name them, or start with --template.");
  const [ledgerFiles, baseFiles] = [await tableFiles(options.tables), await tableFiles(options.base)];
  const ledger = await readLedger(ledgerFiles, warn);
  const base = await readCounted(baseFiles, { onlyByAge: true });
  const years = chooseYears(ledger, base, options);
  const chains = SEXES.map((sex) => estimateChain(ledger, base, years, sex, warn));
  const estimates = years.flatMap((year, index) =>
    SCOPES.flatMap((scope) =>
      SEXES.map((sex): LabelledEstimate => ({ ...chains[sex][index][scope], year, scope, sex })),
    ),
  );
  const results = years.flatMap((year) => SCOPES.map((scope) => summarize(estimates, year, scope, warn)));
  const outputs = await writeTableSet(estimatedTables(estimates), options, [...ledgerFiles, ...baseFiles]);
  return { results, outputs, warnings };
}

function yearsFrom(from: number, to: number): number[] {
  if (from > 1870 && from <= to && to - from < LIMITS.yearsAhead) {
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  }
  throw new InputError(`The years cannot run from ${from} to ${to}.`, "Check --from, --to and the year of --base.");
}

function chooseYears(ledger: Ledger, base: readonly CountedTable[], options: EstimateOptions): number[] {
  const known = ledger.years("japanese_births");
  const to = options.to ?? known.at(-1);
  const afterBase = baseYears(base).findLast((year) => to === undefined || year < to);
  const from = options.from ?? (afterBase === undefined ? known[0] : afterBase + 1);
  if (from !== undefined && to !== undefined) return yearsFrom(from, to);
  throw new InputError(
    'No table has rows of "japanese_births".',
    "Add them; meshpop estimate --template shows every table.",
  );
}

function estimateChain(
  ledger: Ledger,
  given: readonly CountedTable[],
  years: readonly number[],
  sex: Sex,
  warn: Warn,
): ByScope<Estimate>[] {
  let previous: ByScope<Stock> | undefined;
  return years.map((year) => {
    const context = { label: `${year}, ${SEX_NAMES[sex]}`, warn };
    const census = lastCensus(ledger, { year, sex }, context);
    if (census.year === year - 1 && !previous && given.length > 0) {
      warn(`${year} follows a census, which takes the place of --base.`);
    }
    const base =
      census.year === year - 1
        ? mapScopes((scope) => censusStock(census.last[scope], GROUPS))
        : (previous ?? givenBase(given, { year: year - 1, sex }));
    const events = yearEvents(ledger, { year, sex }, base.all.nation.length);
    const needsEarlier = !events.moves.every(hasOwnAges) && ledger.years("census_japanese").includes(census.year - 5);
    const earlier = needsEarlier
      ? completeCensus(censusByGroup(ledger, { year: census.year - 5, sex }), context)
      : undefined;
    const result = estimateYear(base, events, { ...census, earlier }, context);
    previous = mapScopes((scope) => stockOf(result[scope]));
    checkJapanese(previous, context);
    return result;
  });
}

function lastCensus(ledger: Ledger, { year, sex }: Slice, context: Context): Censuses {
  const last = ledger.years("census_japanese").findLast((each) => each < year);
  if (last === undefined) {
    throw new InputError(
      `No table has a census before ${year}.`,
      "Add the last one, in the columns census_japanese, census_foreign and census_unknown.",
    );
  }
  if (last < censusBefore(year))
    context.warn(`The census of ${censusBefore(year)} is not given, so that of ${last} is used.`);
  return { year: last, last: completeCensus(censusBySingleAge(ledger, { year: last, sex }, context.warn), context) };
}

function givenBase(given: readonly CountedTable[], slice: Slice): ByScope<Stock> {
  if (baseYears(given).includes(slice.year)) return baseStock(given, slice);
  throw new InputError(
    `The estimate of ${slice.year + 1} needs the population of ${slice.year}.`,
    "Give that year's estimate as --base, or start in the year after a census.",
  );
}

/** The two series are worked out apart, so nothing in the method keeps one within the other. */
function checkJapanese(stock: ByScope<Stock>, { label, warn }: Context): void {
  const [all, japanese] = SCOPES.map((scope) => [stock[scope].nation, ...stock[scope].prefectures].flat());
  const excess = japanese.map((count, index) => count - all[index]).filter((count) => count >= 0.5);
  if (excess.length === 0) return;
  warn(
    `${label}: Japanese nationals outnumber everyone in ${excess.length} of the rows by age, by up to ${grouped(Math.max(...excess))}.`,
  );
}

function summarize(
  estimates: readonly LabelledEstimate[],
  year: number,
  scope: LabelledEstimate["scope"],
  warn: Warn,
): EstimateSummary["results"][number] {
  const sexes = estimates.filter((each) => each.year === year && each.scope === scope);
  const residuals = sexes.flatMap(({ fit }) => [...fit.ageResiduals, ...fit.prefectureResiduals]);
  const residual = rounded(Math.max(...residuals.map(Math.abs)));
  if (residual >= 0.5)
    warn(`${year}, scope ${scope}: the two-way fit misses a total by ${grouped(residual, 1)} people.`);
  return {
    year,
    scope,
    population: rounded(sum(sexes.flatMap(({ nation }) => populations(nation)))),
    rounds: Math.max(...sexes.map(({ fit }) => fit.rounds)),
    residual,
  };
}

function writeTemplates(
  path: string,
  { from, to, force, tables = [], base = [], out = [] }: EstimateOptions,
): Promise<string[]> {
  if (tables.length + base.length + out.length > 0) {
    throw new InputError("--template only writes empty tables.", "Leave out the tables, --base and --out.");
  }
  const first = from ?? censusBefore(to ?? new Date().getFullYear() - 1) + 1;
  const templates = estimateTemplates(censusBefore(first), yearsFrom(first, to ?? first));
  return /\.xlsx$/i.test(path)
    ? writeTableSet(templates, { out: [path], force }, [])
    : writeTableFolder(path, templates, force);
}
