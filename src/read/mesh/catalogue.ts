/** What e-Stat's table ids stand for. */
import { basename } from "node:path";

export type AgeDetail = "totals" | "bands 2015" | "bands 2020" | "five-year";

const SIZES = [1000, 500, 250, 125] as const;

export interface KnownTable {
  readonly id: string;
  readonly year: number;
  readonly metres: (typeof SIZES)[number];
  readonly ages: AgeDetail;
  readonly datum: "JGD2000" | "JGD2011";
}

/** The numbers of each family's tables at 1 km, 500 m, 250 m and 125 m; 0 where there is none. */
const FAMILIES: [year: number, ages: AgeDetail, datum: KnownTable["datum"], numbers: number[]][] = [
  [1995, "totals", "JGD2000", [751, 752, 0, 0]],
  [2000, "totals", "JGD2000", [146, 386, 0, 0]],
  [2005, "totals", "JGD2000", [148, 387, 652, 0]],
  [2010, "totals", "JGD2000", [608, 609, 649, 0]],
  [2015, "bands 2015", "JGD2000", [846, 847, 876, 1218]],
  [2015, "five-year", "JGD2000", [1176, 1177, 1178, 1221]],
  [2020, "bands 2020", "JGD2000", [1100, 1101, 1102, 0]],
  [2020, "bands 2020", "JGD2011", [1140, 1141, 1142, 1231]],
  [2020, "five-year", "JGD2000", [1171, 1173, 1175, 0]],
  [2020, "five-year", "JGD2011", [1188, 1192, 1196, 1233]],
];

export const KNOWN_TABLES: readonly KnownTable[] = FAMILIES.flatMap(([year, ages, datum, numbers]) =>
  SIZES.flatMap((metres, index) =>
    numbers[index] ? [{ id: `T${String(numbers[index]).padStart(6, "0")}`, year, metres, ages, datum }] : [],
  ),
);

export function knownTable(id: string | undefined): KnownTable | undefined {
  return KNOWN_TABLES.find((table) => table.id === id);
}

/** Columns of people come in threes: everyone, men, women. */
const inThrees = (ages: readonly string[]): string[] =>
  ["", ...ages].flatMap((age) => ["総数", "男", "女"].map((sex) => `${age}人口${sex}`));

function fiveYearLabels(open: number): string[] {
  return inThrees([...Array.from({ length: open / 5 }, (_, index) => `${5 * index}-${5 * index + 4}`), `${open}+`]);
}

/** What follows the ages in a broad table. The blanks are foreign residents, and households by size and by kinship. */
const AFTER_BANDS = [
  ...["", "", "", "households", "households_general", "households_single", ...new Array<string>(9).fill("")],
  ...["with_small_child", "with_elderly", "young_single", "elderly_single", "elderly_couple"].map(
    (kind) => `households_${kind}`,
  ),
];

function labelsOf({ ages, year }: KnownTable): string[] {
  if (ages === "totals") return [...inThrees([]), "households"];
  if (ages === "five-year") return fiveYearLabels(year === 2015 ? 85 : 95);
  const older = ages === "bands 2015" ? ["20+", "65+", "75+"] : ["18+", "20+", "65+", "75+", "85+", "95+"];
  return [...inThrees(["0-14", "15+", "15-64", ...older]), ...AFTER_BANDS];
}

/** The label of a column id such as `T001101005`, for copies saved without their label row. */
export function labelOfColumnId(columnId: string): string | undefined {
  const table = knownTable(columnId.slice(0, 7));
  return table && labelsOf(table)[Number(columnId.slice(7)) - 1];
}

/** The first-level square (four digits) or prefecture (two) in a published file name. */
export function areaOfFileName(name: string): string | undefined {
  return /^tblT\d{6}[SHQE](\d{4}|\d{2})(?!\d)[^-_+&,]*$/i.exec(basename(name))?.[1];
}
