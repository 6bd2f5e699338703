/** Tells the tables that are neither census meshes nor municipal tables, by reading each as its command would. */
import { InputError, orRefusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import type { Mergers } from "../../municipal/zones.js";
import { sum } from "../../population/arithmetic.js";
import { findTable, MissingColumn } from "../../read/columns.js";
import { readDevelopments } from "../../read/developments.js";
import { readLedger } from "../../read/estimates/ledger.js";
import { readMonthly } from "../../read/estimates/monthly.js";
import { topRows } from "../../read/header.js";
import { readAssumptions } from "../../read/municipal/assumptions.js";
import { readBirths } from "../../read/municipal/births.js";
import { FIELD_LABELS } from "../../read/municipal/fields.js";
import { readMergers } from "../../read/municipal/mergers.js";
import { describePlaces } from "../../read/places/describe.js";
import { isScenarioSheet, scenariosOf } from "../../read/scenarios/read.js";
import type { Sheet } from "../../read/sheets.js";
import { readTownLinks } from "../../read/towns/links.js";
import { surveyTowns } from "../../read/towns/survey.js";
import { readTownTables } from "../../read/towns/tables.js";
import { namesIn } from "../../towns/table.js";
import { describeIndicators, describeNames } from "./by-code.js";
import type { Described } from "./findings.js";
import { projectionOf } from "./maps.js";

/** A file, and the sheets of one table in it. */
export interface TableFile {
  readonly path: string;
  readonly year?: number;
  /** True for one of several tables in a zip, which a reader that is given the path would take together. */
  readonly isAmongOthers: boolean;
  readonly sheets: readonly Sheet[];
  readonly warn: Warn;
}

type Describe = (table: TableFile) => Promise<Described | undefined>;

/** The first answer. A table that lacks a reader's columns is not its own; any other fault is the table's. */
export async function firstOf(readers: readonly Describe[], table: TableFile): Promise<Described | undefined> {
  for (const describe of readers) {
    if (table.isAmongOthers && ![describeTowns, townsIfReadable, scenarios].includes(describe)) continue;
    const warnings: Parameters<Warn>[0][] = [];
    const described = await orRefusal(() => describe({ ...table, warn: (warning) => warnings.push(warning) }));
    if (!described || described instanceof MissingColumn) continue;
    if (described instanceof InputError) throw described;
    for (const warning of warnings) table.warn(warning);
    return described;
  }
  return undefined;
}

/** For a reader whose columns are too common for a fault to be blamed on it. */
const leniently =
  (describe: Describe): Describe =>
  async (table) => {
    const described = await orRefusal(() => describe(table));
    return described instanceof InputError ? undefined : described;
  };

/** Survival and migration rates name themselves in their first rows. */
const ratesOf =
  (kind: "survival" | "migration", sign: RegExp): Describe =>
  async ({ path, sheets, warn }) => {
    if (!topRows(sheets[0]).some(({ cells }) => cells.some((cell) => sign.test(cell)))) return undefined;
    const named = findTable(sheets[0], { name: FIELD_LABELS.name, code: FIELD_LABELS.code }, ["name"]);
    if (named && named.columns.code < 0) return { kind, note: message("inspect.ratesByName") };
    const rates = await readAssumptions([path], kind, warn);
    return {
      kind,
      note: message("inspect.rates", { rates: rates.length, areas: new Set(rates.map(({ code }) => code)).size }),
    };
  };

/** A result with several scenarios has a column of them too, and ages. */
const scenarios: Describe = async ({ sheets }) => {
  const own = sheets.filter((sheet) => isScenarioSheet(sheet) && !findTable(sheet, FIELD_LABELS, [["age", "sex"]]));
  if (own.length === 0) return undefined;
  return { kind: "scenarios", note: message("inspect.scenarios", { names: scenariosOf(own).map(({ name }) => name) }) };
};

const monthly: Describe = async ({ path, warn }) => ({
  kind: "monthly",
  note: message("inspect.monthly", { areas: (await readMonthly([path], warn)).size }),
});

const estimate: Describe = async ({ path, warn }) => {
  const ledger = await readLedger([path], warn);
  const measures = ledger.measures();
  const years = [...new Set(measures.flatMap((measure) => ledger.years(measure)))].sort();
  return measures.length > 0 ? { kind: "estimate", note: message("inspect.estimate", { measures, years }) } : undefined;
};

const births: Describe = async ({ path, warn }) => ({
  kind: "births",
  note: message("inspect.births", { areas: (await readBirths(path, { zoneOf: (code) => code }, warn)).size }),
});

const developments: Describe = leniently(async ({ path, warn }) => ({
  kind: "developments",
  note: message("inspect.developments", { places: (await readDevelopments(path, warn)).length }),
}));

const places: Describe = ({ path, warn }) => describePlaces(path, warn);

/** The tables of a zip date and complete one another, so the whole file is read where it has dates. */
const describeTowns: Describe = async ({ path, year, sheets, warn }) => {
  const first = sheets.map((sheet) => surveyTowns({ ...sheet, warn: undefined })).find(Boolean);
  if (!first) return undefined;
  const tables = await orRefusal(() => readTownTables([year ? `${year}=${path}` : path], warn));
  if (tables instanceof InputError) {
    if (tables.code !== "towns.noYear") throw tables;
    const { towns, municipalities, people } = first;
    return {
      kind: "towns",
      note: message("inspect.towns", { years: [], towns, areas: municipalities.length || 1, people }),
    };
  }
  const years = [...new Set(tables.map((table) => table.year))];
  const latest = tables.filter((table) => table.year === years.at(-1));
  const counts = latest.flatMap((table) => table.counts);
  const people = sum(counts.map((count) => sum(count.people)));
  const towns = counts.flatMap(namesIn).length;
  return { kind: "towns", note: message("inspect.towns", { years, towns, areas: latest.length, people }) };
};

const names: Describe = leniently(describeNames);

/** Any table of codes could be one of these, so they come last. */
export const lastOfAll: readonly Describe[] = [names, leniently(describeIndicators)];

export const townsIfReadable: Describe = leniently(describeTowns);

export const beforeMunicipal: readonly Describe[] = [
  scenarios,
  leniently(ratesOf("survival", /生残率|定常人口|survival|\bn?Lx\b/)),
  leniently(ratesOf("migration", /移動率|migration/)),
];

export function describeTable(table: TableFile): Promise<Described | undefined> {
  const faultyRates = [ratesOf("survival", /^(生残率|survival)/), ratesOf("migration", /^(純?移動率|migration)/)];
  return firstOf(
    [townsIfReadable, monthly, estimate, births, developments, places, describeTowns, ...faultyRates],
    table,
  );
}

/** MLIT's projection, e-Stat's towns and developments have a column of codes like a census mesh's. */
export async function insteadOfMesh(table: TableFile, fault: InputError): Promise<Described> {
  const cells =
    fault.code === "meshTable.isProjection" ? findTable(table.sheets[0], { mesh_id: [] }, ["mesh_id"]) : undefined;
  if (cells) return projectionOf(cells.header.cells, [...cells.rows()].length);
  const described = await firstOf([describeTowns, developments], table);
  if (!described) throw fault;
  return described;
}

/** What `revise` writes has a population but months in place of a date, and a register may have towns for areas. */
export async function insteadOfMunicipal(table: TableFile, fault: InputError): Promise<Described> {
  const described = await firstOf([townsIfReadable, monthly, leniently(births), developments, names], table);
  if (!described) throw fault;
  return described;
}

/** `from` and `to` are codes in a table of mergers, and names in one of towns. */
export async function describeMergers({
  path,
  sheets,
  warn,
}: TableFile): Promise<(Described & { mergers?: Mergers }) | undefined> {
  const mergers = await orRefusal(() => readMergers(path, warn));
  if (!(mergers instanceof InputError))
    return { kind: "mergers", note: message("inspect.mergers", { codes: mergers.size }), mergers };
  const links = await orRefusal(() => readTownLinks(path, () => {}));
  if (!(links instanceof InputError) && links.every(({ from }) => /\p{L}/u.test(from)))
    return { kind: "townLinks", note: message("inspect.townLinks", { links: links.length }) };
  // Beside a column of codes, from and to are something else, such as dates.
  if (mergers instanceof MissingColumn || findTable(sheets[0], { code: [] }, ["code"])) return undefined;
  throw mergers;
}
