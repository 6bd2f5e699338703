/** What the municipal and indicators jobs both start from: one table for each date, all on the same areas. */
import { InputError, listSome, type Warn } from "../errors.js";
import { LIMITS } from "../limits.js";
import { addForeign } from "../municipal/foreign.js";
import type { Series } from "../municipal/series.js";
import { isoDate, type MunicipalTable } from "../municipal/table.js";
import { buildZones, onZones, type Zones } from "../municipal/zones.js";
import { splitYear } from "../read/files.js";
import { readMergers } from "../read/municipal/mergers.js";
import { readMunicipalTables } from "../read/municipal/tables.js";
import { tableFiles } from "../read/sheets.js";
import { checkChoice } from "./job.js";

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

export async function readInputs(
  options: MunicipalInputs,
  warn: Warn,
): Promise<{ tables: MunicipalTable[]; zones: Zones }> {
  if (options.tables.length === 0) throw new InputError("No municipal table is given.", "Name one or more.");
  const reading = { mergers: options.mergers, level: checkChoice("level", options.level ?? "city", ["city", "ward"]) };
  checkChoice("scope", options.scope ?? "all", ["all", "japanese"]);
  const read = oneScope(await readMunicipalTables(options.tables, reading, warn), options);
  const foreignRead = await readMunicipalTables(options.foreign ?? [], { ...reading, foreign: true }, warn);
  const codeSets = [...read, ...foreignRead].map(({ areas }) => areas.keys());
  const zones = buildZones(codeSets, { level: reading.level, mergers: await readMergers(options.mergers) }, warn);
  const foreign = foreignRead.map((table) => onZones(table, zones));
  if (foreign.length > 0 && read.every(({ scope }) => scope === "all")) {
    throw new InputError(
      "These tables count everyone, so --foreign would count foreign residents twice.",
      "If they count only Japanese nationals, give them a scope column that says japanese.",
      { file: read[0].file },
    );
  }
  const names = new Map(read.flatMap((table) => [...table.names]));
  const tables = read
    .map((table) => ({ ...onZones(table, zones), names }))
    .map((table) => (foreign.length > 0 && table.scope === "japanese" ? addForeign(table, foreign, warn) : table));
  const nationals = tables.filter(({ scope }) => scope === "japanese").map(({ date }) => isoDate(date));
  if (nationals.length > 0 && nationals.length < tables.length) {
    warn(
      `The tables of ${listSome(nationals)} count Japanese nationals and the others everyone, so foreign residents ` +
        "will look like migrants. Add them with --foreign, or give tables of one scope.",
    );
  }
  return { tables, zones };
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
    const cure = scope === "all" ? "Add foreign residents with --foreign." : "Give a table of Japanese nationals.";
    throw new InputError(`The table of ${day} does not have the scope ${scope}.`, cure, { file: table.file });
  });
}

/** How many steps reach the year `to`. With `between`, it may lie inside the last one. */
export function stepsTo(to: number, { tables, step }: Series, between = false): number {
  const { year, month } = tables[tables.length - 1].date;
  if (!Number.isInteger(to) || to <= year || to > year + LIMITS.yearsAhead) {
    const cure = `Give a year from ${year + (between ? 1 : step)} to ${year + LIMITS.yearsAhead}.`;
    throw new InputError(`--to cannot be ${to}, as the last table is of ${year}.`, cure);
  }
  const steps = Math.ceil((to - year + (between && month < 4 ? 0.25 : 0)) / step);
  if (between || year + steps * step === to) return steps;
  const near = [steps - 1, steps].filter((each) => each > 0).map((each) => year + each * step);
  throw new InputError(`Five-year steps from ${year} do not land on ${to}.`, `Give --to ${near.join(" or ")}.`);
}

/** Every file behind the inputs and `others`, which no output may replace. */
export function inputFiles(options: MunicipalInputs, others: readonly string[]): Promise<string[]> {
  const dated = [...options.tables, ...(options.foreign ?? [])].map((input) => splitYear(input).path);
  return tableFiles([...dated, options.mergers, options.births, ...others]);
}
