/** What e-Stat's table ids stand for. */
import { basename } from "node:path";

export type AgeDetail = "totals" | "bands 2015" | "bands 2020" | "five-year";

export interface KnownTable {
  readonly id: string;
  readonly year: number;
  readonly metres: 1000 | 500 | 250;
  readonly ages: AgeDetail;
  readonly datum: "JGD2000" | "JGD2011";
}

/** The numbers of each family's tables at 1 km, 500 m and 250 m; 0 where there is none. */
const FAMILIES: [year: number, ages: AgeDetail, datum: KnownTable["datum"], numbers: number[]][] = [
  [1995, "totals", "JGD2000", [751, 752, 0]],
  [2000, "totals", "JGD2000", [146, 386, 0]],
  [2005, "totals", "JGD2000", [148, 387, 652]],
  [2010, "totals", "JGD2000", [608, 609, 649]],
  [2015, "bands 2015", "JGD2000", [846, 847, 876]],
  [2015, "five-year", "JGD2000", [0, 1177, 1178]],
  [2020, "bands 2020", "JGD2000", [1100, 1101, 1102]],
  [2020, "bands 2020", "JGD2011", [1140, 1141, 1142]],
  [2020, "five-year", "JGD2000", [0, 1173, 1175]],
  [2020, "five-year", "JGD2011", [0, 1192, 1196]],
];

export const KNOWN_TABLES: readonly KnownTable[] = FAMILIES.flatMap(([year, ages, datum, numbers]) =>
  ([1000, 500, 250] as const).flatMap((metres, index) =>
    numbers[index] ? [{ id: `T${String(numbers[index]).padStart(6, "0")}`, year, metres, ages, datum }] : [],
  ),
);

export function knownTable(id: string | undefined): KnownTable | undefined {
  return KNOWN_TABLES.find((table) => table.id === id);
}

/** The ages of a table's columns, which come in threes: everyone, men, women. */
const COLUMN_AGES: Record<AgeDetail, string[]> = {
  totals: [""],
  "bands 2015": ["", "0-14", "15+", "15-64", "20+", "65+", "75+"],
  "bands 2020": ["", "0-14", "15+", "15-64", "18+", "20+", "65+", "75+", "85+", "95+"],
  "five-year": ["", ...Array.from({ length: 19 }, (_, index) => `${5 * index}-${5 * index + 4}`), "95+"],
};

/** The label of a column id such as `T001101005`, for copies saved without their label row. */
export function labelOfColumnId(columnId: string): string | undefined {
  const table = knownTable(columnId.slice(0, 7));
  const index = Number(columnId.slice(7)) - 1;
  const ages = table && COLUMN_AGES[table.ages][Math.floor(index / 3)];
  return ages === undefined ? undefined : `${ages}人口${["総数", "男", "女"][index % 3]}`;
}

/** The first-level square (four digits) or prefecture (two) in a published file name. */
export function areaOfFileName(name: string): string | undefined {
  return /^tblT\d{6}[SHQE](\d{4}|\d{2})(?!\d)[^-_+&,]*$/i.exec(basename(name))?.[1];
}
