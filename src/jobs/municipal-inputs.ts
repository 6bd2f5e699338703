/** What the municipal and indicators jobs both start from: one table for each date, all on the same areas. */
import { refusal, type Warn } from "../errors.js";
import { LIMITS } from "../limits.js";
import { message } from "../messages/message.js";
import { type Area, areaFinder, labelOf } from "../municipal/areas.js";
import { wholeName } from "../municipal/codes.js";
import { addForeign } from "../municipal/foreign.js";
import { chooseSeries, type Series, type Step } from "../municipal/series.js";
import { hasFullAges, isoDate, type MunicipalTable, namedAreas } from "../municipal/table.js";
import { markProjections } from "../municipal/undeclared.js";
import { buildZones, onZones, type Zones } from "../municipal/zones.js";
import { splitYear } from "../read/files.js";
import { readMergers } from "../read/municipal/mergers.js";
import { readMunicipalTables } from "../read/municipal/tables.js";
import { tableFiles } from "../read/sheets.js";

export interface MunicipalInputs {
  /** Municipal tables, each `[YEAR=]PATH`. */
  readonly tables: readonly string[];
  /** A `from,to` table of codes that changed. */
  readonly mergers?: string;
  /** Default `city`. */
  readonly level?: "city" | "ward";
  /** Whom to count, where a table has both. By default, whom every date has. */
  readonly scope?: "all" | "japanese";
  /** Tables of foreign residents, to add to those of Japanese nationals. */
  readonly foreign?: readonly string[];
  /** Births by mother's age. */
  readonly births?: string;
}

export interface ReadInputs {
  /** By sex, one for each date. */
  readonly tables: readonly MunicipalTable[];
  /** Those without sexes, or coarser than another of their date. */
  readonly coarse: readonly MunicipalTable[];
  readonly zones: Zones;
}

export async function readInputs(options: MunicipalInputs, warn: Warn): Promise<ReadInputs> {
  if (options.tables.length === 0) throw refusal("municipal.noTables");
  const reading = { mergers: options.mergers, level: options.level ?? "city" };
  const all = withProjections(await readMunicipalTables(options.tables, reading, warn), warn);
  const bySex = all.filter(({ sexless }) => !sexless);
  if (bySex.length === 0) throw refusal("municipal.needsSexes", { file: all[0].file });
  const read = oneScope(bySex, options);
  const spare = all.filter((table) => !read.includes(table) && read.some(({ scope }) => scope === table.scope));
  const outranked = spare.filter(
    (table) =>
      hasFullAges(table) &&
      read.some(({ date, scope }) => scope === table.scope && isoDate(date) === isoDate(table.date)),
  );
  for (const { file, date } of outranked) warn(message("municipal.outranked", { file, date: isoDate(date) }));
  const foreignRead = await readMunicipalTables(options.foreign ?? [], { ...reading, foreign: true }, warn);
  const codeSets = [...read, ...foreignRead].map(({ areas }) => areas.keys());
  const zones = buildZones(codeSets, { level: reading.level, mergers: await readMergers(options.mergers) }, warn);
  const foreign = foreignRead.map((table) => onZones(table, zones));
  if (foreign.length > 0 && read.every(({ scope }) => scope === "all")) {
    throw refusal("municipal.foreignTwice", { file: read[0].file });
  }
  const names = new Map([...spare, ...read].flatMap((table) => [...table.names]));
  for (const code of read.flatMap(({ areas }) => [...areas.keys()].map(zones.zoneOf))) {
    const name = names.get(code) ?? wholeName(code);
    if (name) names.set(code, name);
  }
  const tables = read
    .map((table) => ({ ...onZones(table, zones), names }))
    .map((table) => (foreign.length > 0 && table.scope === "japanese" ? addForeign(table, foreign, warn) : table));
  const nationals = tables.filter(({ scope }) => scope === "japanese").map(({ date }) => isoDate(date));
  if (nationals.length > 0 && nationals.length < tables.length) {
    warn(message("municipal.mixedScopes", { dates: nationals }));
  }
  return { tables, coarse: spare.filter((table) => !hasFullAges(table)).map((table) => onZones(table, zones)), zones };
}

/** Where no file is all counts, only the dates after today are sure to be projections. */
function withProjections(tables: readonly MunicipalTable[], warn: Warn): MunicipalTable[] {
  const today = new Date();
  const isAhead = ({ date }: MunicipalTable): boolean => isoDate(date) > today.toISOString();
  const counted = tables.findLast(
    (table) => hasFullAges(table) && !tables.some((other) => other.file === table.file && isAhead(other)),
  );
  const last = counted ?? tables.findLast((table) => !isAhead(table));
  if (last && !counted && tables.some((table) => isAhead(table) && !table.projected))
    warn(message("municipal.undeclared", { file: last.file, date: isoDate(last.date) }));
  return last ? markProjections(tables, last.date.year, today) : [...tables];
}

function oneScope(tables: readonly MunicipalTable[], { scope, foreign }: MunicipalInputs): MunicipalTable[] {
  const days = [...new Set(tables.map(({ date }) => isoDate(date)))];
  const find = (day: string, wanted: string): MunicipalTable | undefined =>
    tables.find((table) => isoDate(table.date) === day && table.scope === wanted);
  const isComplete = (wanted: string): boolean => days.every((day) => find(day, wanted));
  const wanted = scope ?? (!isComplete("all") && isComplete("japanese") && !foreign?.length ? "japanese" : "all");
  return days.map((day) => {
    const table = find(day, wanted) ?? (find(day, wanted === "all" ? "japanese" : "all") as MunicipalTable);
    if (!scope || table.scope === scope || (scope === "all" && foreign?.length)) return table;
    throw refusal("municipal.lacksScope", { date: day, scope }, { file: table.file });
  });
}

/** A way to look areas up in `table`. A ward of a city that is taken whole gives the city. */
export function areasOf(table: MunicipalTable, { zoneOf }: Zones, warn: Warn): (text: string) => Area {
  return areaFinder(namedAreas(table), {
    zoneOf,
    onWiden: (text, whole) => warn(message("area.takenWhole", { text, whole: labelOf(whole) })),
  });
}

/** The tables that ratios are measured on, and the coarser ones that can only hold the projection. */
export function seriesOf(
  { tables, coarse }: Omit<ReadInputs, "zones">,
  step: Step | undefined,
  warn: Warn,
): { series: Series; newer: MunicipalTable[] } {
  const end = tables.findLastIndex(hasFullAges) + 1 || tables.length;
  return { series: chooseSeries(tables.slice(0, end), step, warn), newer: [...tables.slice(end), ...coarse] };
}

/** How many steps reach the year `to`. With `between`, it may lie inside the last one. */
export function stepsTo(to: number, { tables, step }: Series, between = false): number {
  const { year, month } = tables[tables.length - 1].date;
  if (!Number.isInteger(to) || to <= year || to > year + LIMITS.yearsAhead) {
    throw refusal("municipal.toOutOfRange", {
      to,
      year,
      least: year + (between ? 1 : step),
      most: year + LIMITS.yearsAhead,
    });
  }
  const steps = Math.ceil((to - year + (between && month < 4 ? 0.25 : 0)) / step);
  if (between || year + steps * step === to) return steps;
  const near = [steps - 1, steps].filter((each) => each > 0).map((each) => year + each * step);
  throw refusal("municipal.toOffStep", { to, year, near });
}

/** Every file behind the inputs and `others`, which no output may replace. */
export function inputFiles(options: MunicipalInputs, others: readonly (string | undefined)[]): Promise<string[]> {
  const dated = [...options.tables, ...(options.foreign ?? [])].map((input) => splitYear(input).path);
  return tableFiles([...dated, options.mergers, options.births, ...others]);
}
