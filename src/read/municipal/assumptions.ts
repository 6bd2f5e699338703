/** Life tables, survival rates and net migration rates: plain tables, or IPSS's assumptions. */
import { InputError, located, refusal, refusalOf, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { areaFinder, type NamedArea } from "../../municipal/areas.js";
import { NATION } from "../../municipal/codes.js";
import type { Assumption } from "../../municipal/rates.js";
import { ALL_AGES, ageLabel } from "../../population/ages.js";
import { findTable, type LabelledTable, nameUnread, requireTables, yearColumns } from "../columns.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { readSheets, type Sheet } from "../sheets.js";
import { RATE } from "../units.js";
import { normalize, readAge, readSex } from "../values.js";
import { codeReader, FIELD_LABELS, PREFECTURE_LABELS } from "./fields.js";
import { ipssRates } from "./ipss-rates.js";
import { inRange, type Period, parsePeriod, type RateKind, readPeriod, startAge } from "./rate-cells.js";

const LABELS = {
  code: [...FIELD_LABELS.code, ...PREFECTURE_LABELS.prefectureCode],
  prefecture: PREFECTURE_LABELS.prefecture,
  year: ["period", "期間", ...FIELD_LABELS.year],
  name: FIELD_LABELS.name,
  sex: FIELD_LABELS.sex,
  age: FIELD_LABELS.age,
  personYears: ["nLx", "定常人口"],
  survival: ["生残率", "生存率", "survival_rate"],
  migration: ["純移動率", "移動率", "社会増減率", "転入超過率", "migration_rate", "net_migration"],
};

type Table = LabelledTable<keyof typeof LABELS>;

/** A column like this says where a rate applies. Left unread, it would give one place's rate to all. */
const NARROWS = /地域|地区|区域|[市町村区県]名?$|コード|area|city|town|region|district|code|name/i;

/** With `survival`, life tables are read too. A table may name its areas where `areas` has their names. */
export async function readAssumptions(
  paths: readonly string[],
  kind: RateKind,
  warn: Warn,
  areas: Iterable<NamedArea> = [],
): Promise<Assumption[]> {
  const found: Assumption[][] = [];
  const findArea = areaFinder(areas);
  for (const path of paths) {
    const sheets = await readSheets(path, warn);
    const read = sheets.map((sheet) => ipssRates(sheet, kind) ?? plainRates(withoutSurvivors(sheet), kind, findArea));
    if (read.every((rates) => rates.length === 0)) {
      requireTables(sheets, LABELS, [kind]);
      throw refusal("rates.none", { file: path });
    }
    for (const { file } of sheets.filter((_, at) => read[at].length === 0))
      warn(located(message("table.unreadSheet", { missing: [kind] }), { file }));
    found.push(...read);
  }
  const all = found.flat();
  // IPSS's own rates pass 1, for the young in central Tokyo.
  const huge = all.find(({ kind, value, step }) => kind === "migration" && value > 1 && step === undefined);
  if (huge) warn(located(message("rates.huge", { value: huge.value }), { file: huge.file }));
  const seen = new Set<string>();
  mapAll(all, ({ kind, code, from, sex, age, file }) => {
    if (seen.size === seen.add([kind, code, from, sex, ageLabel(age)].join()).size)
      throw refusal("rates.twice", { code, age: ageLabel(age) }, { file });
  });
  return all;
}

/** A life table's `Lx` and `lx` differ only in case, which labels ignore. */
function withoutSurvivors(sheet: Sheet): Sheet {
  const relabel = (cell: string): string => (/^L[x(]?$|^L\(x\)$/.test(cell.trim()) ? "nLx" : cell);
  return { ...sheet, rows: [...sheet.rows].map((row) => ({ ...row, cells: row.cells.map(relabel) })) };
}

function plainRates(sheet: Sheet, wanted: RateKind, findArea: (name: string) => NamedArea): Assumption[] {
  const table =
    findTable(sheet, LABELS, [wanted]) ??
    (wanted === "survival" ? findTable(sheet, LABELS, ["personYears"]) : undefined) ??
    findTable(sheet, LABELS, ["age"]);
  if (!table) return [];
  const { file, columns, header } = table;
  const kind = wanted === "survival" && columns.personYears >= 0 ? "personYears" : wanted;
  const across = periodColumns(table, wanted);
  const values = across.length === 0 && columns[kind] >= 0 ? [{ index: columns[kind], period: undefined }] : across;
  if (values.length === 0) return [];
  const { survival, migration, personYears, ...keys } = columns;
  const used = [...Object.values(keys), ...values.map(({ index }) => index)];
  const unread = header.cells.filter((_, index) => !used.includes(index));
  const areaOf = areaReader(table, unread, findArea);
  nameUnread(sheet, unread);
  const rates = table.map((row) => {
    const given = (name: "sex" | "age"): boolean => table.text(row, name).trim() !== "";
    const code = areaOf(row);
    const sex = given("sex") ? readSex(table.text(row, "sex"), table.place(row, "sex")) : "both";
    const age = given("age") ? readAge(startAge(table.text(row, "age")), table.place(row, "age")) : ALL_AGES;
    if (age === "unknown") throw refusal("rates.unknownAge", table.place(row, "age"));
    return values.map(
      ({ index, period = readPeriod(table.text(row, "year"), table.place(row, "year")) }): Assumption => {
        const text = table.text(row, index);
        const isPast = kind === "migration" && /^(past|実績)$/.test(normalize(text));
        const value = isPast ? NaN : table.number(row, index, kind === "personYears" ? undefined : RATE);
        return { kind, file, code, ...period, sex, age, value: inRange(value, kind, text, table.place(row, index)) };
      },
    );
  });
  return rates.flat();
}

/** Periods across the top, or years where the table says that it is one of these rates. */
function periodColumns(table: Table, kind: RateKind): { index: number; period: Period }[] {
  if (table.columns.year >= 0) return [];
  const isNamed = LABELS[kind].concat(kind).some((label) => (table.title + table.header.cells).includes(label));
  const years = new Map(isNamed ? yearColumns(table).map(({ index, date }) => [index, date.year]) : []);
  return table.headings.flatMap(({ tiers }, index) => {
    const from = years.get(index);
    const period = parsePeriod(tiers.at(-1) ?? "") ?? (from === undefined ? undefined : { from, until: Infinity });
    return period ? [{ index, period }] : [];
  });
}

/** A row's area, by its code or else its name. With neither, it is of the whole nation. */
function areaReader(
  table: Table,
  unread: readonly string[],
  findArea: (name: string) => NamedArea,
): (row: Row) => string {
  const codeOf = codeReader(table, ["code", "prefecture"]);
  const narrowing = unread.find((label) => NARROWS.test(label));
  return (row) => {
    const [code, name, prefecture] = (["code", "name", "prefecture"] as const).map((column) =>
      table.text(row, column).trim(),
    );
    if (code) return codeOf(row, "code");
    if (name && !/^(全国|全地域|全域|全体|all)$/i.test(name)) {
      try {
        return findArea(name.startsWith(prefecture) ? name : prefecture + name).code;
      } catch (error) {
        throw error instanceof InputError ? refusalOf(error.reason, table.place(row, "name")) : error;
      }
    }
    if (narrowing && table.text(row, table.header.cells.indexOf(narrowing)).trim())
      throw refusal("rates.unreadArea", { label: narrowing }, { file: table.file });
    return prefecture ? codeOf(row, "prefecture") : NATION;
  };
}
