/** Tables whose labels say it all: `code,year,sex,age,population`, or any of those across the top, as in the register. */
import { located, refusal } from "../../errors.js";
import { message } from "../../messages/message.js";
import { ALL_AGES, ageLabel } from "../../population/ages.js";
import { filledDown } from "../body.js";
import { findTable, type LabelledTable } from "../columns.js";
import { parseCountHeading } from "../count-headings.js";
import { hasPlainPoints } from "../decimal-marks.js";
import type { Row } from "../delimited.js";
import type { Sheet } from "../sheets.js";
import { DISTRICT_LABELS, FIELD_LABELS, fullDate, PREFECTURE_LABELS, withFullCodes, withFullDates } from "./fields.js";
import { type CountColumn, countReader, type Layout } from "./layout.js";
import { quickRows } from "./quick-rows.js";
import { titleFacts } from "./title.js";

export const PLAIN_LABELS = { ...FIELD_LABELS, population: ["人口", "人数", "pop", "people", "count", "value", "値"] };
const LABELS = {
  ...PLAIN_LABELS,
  ...DISTRICT_LABELS,
  ...PREFECTURE_LABELS,
  month: ["月"],
  day: ["日"],
  unit: ["単位"],
  scenario: ["シナリオ"],
};
type Table = LabelledTable<keyof typeof LABELS>;

const MASKS = /^([xXｘＸ]|\*+|秘匿)$/;

/** With the file's `bytes`, a long table is read faster. */
export function plainLayout(sheet: Sheet, bytes?: Buffer): Layout | undefined {
  const table = findTable(sheet, LABELS, ["code"]) ?? tableOfPrefectures(sheet);
  if (!table) return undefined;
  const { columns, header, title } = table;
  const { isRegister, ...stated } = titleFacts(`${title}\n${table.note("year")}`);
  const counts = countColumns(table, stated.day);
  if (counts.length === 0) return undefined;
  const code = columns.code >= 0 ? columns.code : Math.max(columns.prefectureCode, columns.prefecture);
  const apart = (index: number, from: number): number => (index === from ? -1 : index);
  const fields = {
    ...columns,
    code,
    district: apart(columns.district, columns.name),
    districtCode: apart(columns.districtCode, code),
  };
  const read = new Set([...Object.values({ ...columns, population: -1 }), ...counts.map(({ index }) => index)]);
  const count = countReader(sheet, {
    labels: header.cells,
    title,
    marks: isRegister || fields.district >= 0 ? MASKS : undefined,
    unitOf: columns.unit < 0 ? undefined : (row) => table.text(row, "unit"),
  });
  const keys = [code, columns.name, columns.year < 0 ? columns.date : columns.year, columns.sex, columns.scope];
  const general = {
    [Symbol.iterator]: () => filledDown(withFullCodes(table, code, withFullDates(table, rowsOfTrend(table))), keys),
  };
  return {
    name: isRegister ? "resident register" : "plain table",
    labels: header.cells,
    fields,
    counts,
    count,
    ...stated,
    unread: header.cells.filter((_, index) => !read.has(index)),
    isProjected: (row: Row) => /projected|推計/.test(table.text(row, "kind")),
    rows:
      bytes && isSimple(table, counts, bytes, keys)
        ? quickRows(
            bytes,
            { width: header.cells.length, count: counts[0].index, sex: columns.sex, age: columns.age },
            general,
          )
        : general,
  };
}

/** Of a result with several scenarios, the trend is read. */
function rowsOfTrend(table: Table): Iterable<Row> {
  if (table.columns.scenario < 0) return table.rows();
  const rows = [...table.rows()];
  const scenarioOf = (row: Row): string => table.text(row, "scenario").trim() || "trend";
  const scenarios = [...new Set(rows.map(scenarioOf))];
  if (scenarios.length < 2) return rows;
  const { file, warn } = table.sheet;
  if (!scenarios.includes("trend")) throw refusal("municipalTable.manyScenarios", { scenarios }, { file });
  warn?.(
    located(message("municipalTable.onlyTrend", { scenarios: scenarios.filter((name) => name !== "trend") }), { file }),
  );
  return rows.filter((row) => scenarioOf(row) === "trend");
}

/** Beside names of municipalities, a column of prefectures does not say what a row is. */
function tableOfPrefectures(sheet: Sheet): Table | undefined {
  const table = findTable(sheet, LABELS, [["prefectureCode", "prefecture"]]);
  return table && table.columns.name < 0 && table.columns.district < 0 ? table : undefined;
}

/** One count on each row, and nothing that changes what its cells say. */
function isSimple(table: Table, counts: readonly CountColumn[], bytes: Buffer, keys: readonly number[]): boolean {
  const { header, columns, title, sheet } = table;
  if (counts.length > 1 || counts[0].note || title || header.line > 1) return false;
  if (
    table.note("year") ||
    columns.month >= 0 ||
    columns.unit >= 0 ||
    columns.scenario >= 0 ||
    columns.prefectureCode >= 0 ||
    /〃|同上|々,|″/.test(sheet.text ?? "")
  )
    return false;
  const [first, second] = table.rows();
  return keys.every((index) => !first?.cells[index] || second?.cells[index]) && hasPlainPoints(bytes);
}

function countColumns({ headings, columns, title }: Table, day: Layout["day"]): CountColumn[] {
  const named = Object.values({ ...columns, population: -1 });
  const found = headings.flatMap((heading, index) => {
    if (named.includes(index)) return [];
    const own =
      parseCountHeading(heading) ?? (index === columns.population ? { note: heading.note, isTotal: true } : undefined);
    const isStatedTwice = (own?.age && columns.age >= 0) || (own?.sex !== undefined && columns.sex >= 0);
    // Years alone are those of whatever the title speaks of.
    const isOfOthers =
      own &&
      !own.isTotal &&
      !own.age &&
      own.sex === undefined &&
      /世帯|出生|死亡|率/.test(title) &&
      !/人口/.test(title);
    return own && !isStatedTwice && !isOfOthers ? [{ index, ...own }] : [];
  });
  const plain = found.filter(({ note }) => !/%|割合|構成比|指数|=100/.test(note));
  const seen = new Set<string>();
  return (plain.length > 0 ? plain : found).flatMap(({ index, sex, age, date, scope, note }) => {
    const key = JSON.stringify([sex, age === "unknown" ? age : ageLabel(age ?? ALL_AGES), date, scope]);
    // A second total, under another word, is left unread. Any other twin is reported where its counts differ.
    if (seen.size === seen.add(key).size && sex === undefined && !age && !date) return [];
    return [{ index, sex, age, scope, note, date: date && fullDate(date, day) }];
  });
}
