/** IPSS's summary workbooks: one of totals, and one for each broad age, in people or as shares. The years run across. */
import { refusal } from "../../errors.js";
import { HAMADORI } from "../../municipal/codes.js";
import { type AgeBand, ALL_AGES, ageLabel } from "../../population/ages.js";
import { findTable, yearColumns } from "../columns.js";
import type { Sheet } from "../sheets.js";
import { RATE } from "../units.js";
import { normalize, parseAge } from "../values.js";
import { cutBands } from "./broad-ages.js";
import { codeReader, fullDate } from "./fields.js";
import type { SheetTable } from "./layout.js";

/** One workbook's numbers of one year. */
export interface SummaryPart extends Pick<SheetTable, "file" | "date" | "projected" | "names"> {
  /** The census year that the projection starts from. */
  readonly baseYear: number;
  readonly ages: AgeBand;
  /** Fractions of the total, not people. */
  readonly isShare: boolean;
  readonly areas: ReadonlyMap<string, number>;
}

const LABELS = { code: ["コード"], level: ["市などの別"], name: ["市区町村"], year: ["年", "年次"] };

export function readIpssSummary(sheet: Sheet): SummaryPart[] | undefined {
  const table = findTable(sheet, LABELS, ["code", "level"]);
  if (!table || table.columns.year >= 0) return undefined;
  const groupOf = (index: number): string => normalize(table.headings[index].tiers.slice(0, -1).join(""));
  const columns = yearColumns(table).filter(
    ({ index }) => /人口/.test(groupOf(index)) && !/指数|=100/.test(groupOf(index)),
  );
  if (columns.length === 0) return undefined;
  const codeOf = codeReader(table, ["code"]);
  const rows = table.map((row) => {
    const name = table.text(row, "name").trim();
    const values = columns.map(({ index }) =>
      isShare(groupOf(index)) ? table.number(row, index, RATE) : table.count(row, index),
    );
    return { code: name.includes("浜通り") ? HAMADORI : codeOf(row, "code"), name, values };
  });
  const names = new Map(rows.flatMap(({ code, name }) => (name ? [[code, name] as const] : [])));
  const baseYear = Math.min(...columns.map(({ date }) => date.year));
  return columns.map(({ index, date }, at) => {
    const ages = parseAge(/\d+歳?(-\d+歳|以上|未満)/.exec(groupOf(index))?.[0] ?? "");
    return {
      file: sheet.file,
      date: fullDate(date),
      projected: date.year > baseYear,
      names,
      baseYear,
      ages: typeof ages === "object" ? ages : ALL_AGES,
      isShare: isShare(groupOf(index)),
      areas: new Map(rows.map(({ code, values }) => [code, values[at]])),
    };
  });
}

const isShare = (heading: string): boolean => /割合|%/.test(heading);

/** One table for each year and edition, at the broad ages that its workbooks fix together. */
export function joinSummaries(parts: readonly SummaryPart[]): SheetTable[] {
  const keyOf = ({ baseYear, date }: SummaryPart): string => `${baseYear} ${date.year}`;
  return [...new Set(parts.map(keyOf))].map((key) => {
    const own = parts.filter((part) => keyOf(part) === key);
    const total = own.find(({ ages }) => ageLabel(ages) === "0+");
    const cut = cutBands(own.map(({ ages }) => ages));
    if (!cut || (!total && own.some((part) => part.isShare)))
      throw refusal("municipalTable.noTotals", { file: own[0].file });
    const { file, date, projected, names, baseYear, areas: main } = total ?? own[0];
    const areas = new Map<string, Float64Array>();
    for (const [code, everyone] of main) {
      const counts = own.map((part) => {
        const value = part.areas.get(code);
        if (value === undefined) throw refusal("municipalTable.areaOnlyIn", { code, other: file }, { file: part.file });
        return part.isShare ? value * everyone : value;
      });
      const people = cut.people(counts);
      if (people.some((count) => count < -1)) throw refusal("municipalTable.agesExceed", { code }, { file });
      areas.set(
        code,
        Float64Array.from(people, (count) => Math.max(0, count)),
      );
    }
    return { file, date, projected, names, baseYear, scope: "all", hasSexes: false, ages: cut.edges, areas };
  });
}
