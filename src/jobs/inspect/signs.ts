/** Signs of the files that are neither mesh tables, boundaries nor municipal tables. */
import { grouped, InputError, listSome, orRefusal } from "../../errors.js";
import type { Layer } from "../../read/boundaries/layers.js";
import { MissingColumn } from "../../read/columns.js";
import { readDevelopments } from "../../read/developments.js";
import { readLedger } from "../../read/estimates/ledger.js";
import { readMonthly } from "../../read/estimates/monthly.js";
import { readWhole } from "../../read/files.js";
import { readAssumptions } from "../../read/municipal/assumptions.js";
import { readBirths } from "../../read/municipal/births.js";
import { topRows } from "../../read/municipal/layout.js";
import { readAreas } from "../../read/places/areas.js";
import { readSites } from "../../read/places/sites.js";
import { isWorkbook, type Sheet } from "../../read/sheets.js";
import { headOf } from "../../read/source.js";
import { decodeText } from "../../read/text.js";
import type { OtherFinding } from "./findings.js";

/** UTF-16 has zero bytes too, but no other control characters. */
export function isBinary(bytes: Buffer): boolean {
  return !isWorkbook(bytes) && /[^\P{Cc}\s]/u.test(decodeText(bytes.subarray(0, 1000)));
}

export async function isSettings(file: string): Promise<boolean> {
  const head = (await headOf({ label: file, name: file, size: 0 })).toString();
  return /"version"\s*:/.test(head) && !/"(features|FeatureCollection)"/.test(head);
}

/** Survival and migration rates name themselves in their first rows. */
export async function describeRates(file: string, sheets: readonly Sheet[]): Promise<OtherFinding | undefined> {
  const top = topRows(sheets[0])
    .flatMap(({ cells }) => cells)
    .join();
  const kinds = [
    /生残率|定常人口|survival|\bn?Lx\b/.test(top) && "survival",
    /移動率|migration/.test(top) && "migration",
  ] as const;
  for (const kind of kinds) {
    const rates = kind && (await orRefusal(() => readAssumptions([file], kind, () => {})));
    if (!kind || !Array.isArray(rates)) continue;
    const areas = new Set(rates.map(({ code }) => code)).size;
    return { kind, file, note: `${grouped(rates.length)} rates; areas: ${grouped(areas)}` };
  }
  return undefined;
}

type Described = Omit<OtherFinding, "file">;
type Describe = (file: string) => Promise<Described | undefined>;

const count = (items: number, what: string): string => `${what}: ${grouped(items)}`;

/** What `describe` says, unless the table lacks its columns. Any other fault is the table's own. */
async function ifItsColumns(describe: Describe, file: string): Promise<Described | undefined> {
  const described = await orRefusal(() => describe(file));
  if (described instanceof MissingColumn) return undefined;
  if (described instanceof InputError) throw described;
  return described;
}

const monthly: Describe = async (file) => ({
  kind: "monthly",
  note: `changes for revise; ${count((await readMonthly([file])).size, "areas")}`,
});

const estimate: Describe = async (file) => {
  const ledger = await readLedger([file], () => {});
  const measures = ledger.measures();
  const years = [...new Set(measures.flatMap((measure) => ledger.years(measure)))].sort();
  return measures.length > 0 ? { kind: "estimate", note: `${measures.join(", ")} of ${listSome(years)}` } : undefined;
};

const births: Describe = async (file) => ({
  kind: "births",
  note: `by mother's age; ${count((await readBirths(file, { zoneOf: (code) => code })).size, "areas")}`,
});

/** Too many tables have a year and a number of people for a fault to be blamed on this reader. */
const developments: Describe = async (file) => {
  const found = await orRefusal(() => readDevelopments(file, () => {}));
  return Array.isArray(found) ? { kind: "developments", note: count(found.length, "places") } : undefined;
};

const sites: Describe = async (file) => ({
  kind: "sites",
  note: count((await readSites(readWhole(file), file)).length, "points"),
});

export function describeMonthly(file: string): Promise<Described | undefined> {
  return ifItsColumns(monthly, file);
}

/** Reads a table as each of the other commands would, and says what the first to accept it finds. */
export async function describeInput(file: string): Promise<Described | undefined> {
  for (const describe of [monthly, estimate, births, developments, sites]) {
    const described = await ifItsColumns(describe, file);
    if (described) return described;
  }
  return undefined;
}

/** Features without municipal codes, which are no boundaries. */
export async function describeFeatures(layer: Layer, file: string): Promise<Described> {
  const described = await developments(file);
  if (described) return described;
  const areas = await orRefusal(() => readAreas([layer], undefined, () => {}));
  if (Array.isArray(areas)) {
    return { kind: "polygons", note: `no municipal codes, so for catchment only; ${count(areas.length, "areas")}` };
  }
  const points = await orRefusal(() => sites(file));
  if (!points || points instanceof InputError) throw areas;
  return points;
}
