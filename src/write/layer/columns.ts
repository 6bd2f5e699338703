/** Which number columns an output has. */
import { type AgeBand, bandsAt, fiveYearEdges } from "../../population/ages.js";
import { type AgeColumn, columnsBySex, columnsTogether } from "../../result/bands.js";
import { hasEmptyChance } from "../../result/empty-chance.js";
import { quantityOf } from "../../result/labels.js";
import { PEOPLE, type Quantity } from "../../result/quantity.js";
import type { Contents } from "../../result/result.js";
import { type ColumnGroup, change, counts, emptying, peoplePer, shares } from "./groups.js";
import { mlitAges } from "./mlit.js";

export type AgeDetail = "five" | "broad" | "total";
export type ColumnStyle = "meshpop" | "mlit";
export type Sexes = "apart" | "together" | "both";

export interface ColumnChoice {
  readonly style: ColumnStyle;
  readonly quantities: readonly string[];
  readonly ages: AgeDetail;
  /** If there are any, they take the place of `ages`. */
  readonly bands: readonly AgeBand[];
  readonly sexes: Sexes;
  readonly change: boolean;
  readonly shares: boolean;
  /** A difference from the trend has no interval. */
  readonly difference: boolean;
}

export interface Columns {
  readonly groups: readonly ColumnGroup[];
  /** Columns that add up to the people of 65 and over. It is empty where none do. */
  readonly elderly: readonly string[];
}

const BROAD_EDGES = [0, 15, 65, 75];
const USUAL_SHARES = [...bandsAt([0, 15, 65]), ...bandsAt([75])];

/** `areCells` is true where the features are the result's own cells. */
export function columnsOf(result: Contents, choice: ColumnChoice, areCells: boolean): Columns {
  const { classes, years } = result.info;
  const people = quantityOf(result, PEOPLE);
  const mlit = choice.style === "mlit" ? mlitAges(classes, choice.ages) : undefined;
  const ages = mlit?.counts ?? agesOf(choice, classes);
  const hasBounds = ({ errorModel }: Quantity): boolean => Boolean(errorModel) && !choice.difference && !mlit;
  const groupsOf = (quantity: Quantity): ColumnGroup[] => {
    if (quantity.name !== PEOPLE) {
      const averages = quantity.peoplePer ? [peoplePer(people, quantity, quantity.peoplePer)] : [];
      return [counts(quantity, hasBounds(quantity)), ...averages];
    }
    if (mlit) return [counts({ ...people, total: "PTN" }, false, ages), shares(people, mlit.shares, 1)];
    const isOwnColumns = ages.map(({ name }) => name).join() === people.columns.join();
    const percentages = choice.shares ? [shares(people, sharesOf(choice, classes), 100)] : [];
    const chance =
      areCells && hasBounds(people) && hasEmptyChance(result.info.errorModel) ? [emptying(result.info)] : [];
    return [counts(people, hasBounds(people), isOwnColumns ? undefined : ages), ...chance, ...percentages];
  };
  const groups = choice.quantities
    .map((name) => quantityOf(result, name))
    .flatMap((quantity) => [...groupsOf(quantity), ...(choice.change ? [change(quantity, years[0])] : [])]);
  return { groups, elderly: choice.quantities[0] === PEOPLE ? elderlyAmong(ages, classes) : [] };
}

function agesOf({ ages, bands, sexes }: ColumnChoice, classes: number): AgeColumn[] {
  const edges = { five: fiveYearEdges(classes), broad: BROAD_EDGES.filter((edge) => edge < 5 * classes), total: [] };
  const shown = bands.length > 0 ? bands : bandsAt(edges[ages]);
  return [
    ...(sexes === "together" ? [] : columnsBySex(shown, classes)),
    ...(sexes === "apart" ? [] : columnsTogether(shown, classes)),
  ];
}

function sharesOf({ bands }: ColumnChoice, classes: number): AgeColumn[] {
  const usual = USUAL_SHARES.filter(({ from, to }) => (to === Infinity ? from : to) < 5 * classes);
  return columnsTogether(bands.length > 0 ? bands : usual, classes).map((column) => ({
    ...column,
    name: `${column.name.replace("total", "share")}_pct`,
  }));
}

function elderlyAmong(ages: readonly AgeColumn[], classes: number): string[] {
  const missing = new Set(columnsTogether(bandsAt([65]), classes)[0].classes);
  const widestFirst = ages.toSorted((a, b) => b.classes.length - a.classes.length);
  const taken = widestFirst.filter(
    (column) =>
      column.classes.every((place) => missing.has(place)) && column.classes.every((place) => missing.delete(place)),
  );
  return missing.size === 0 ? taken.map(({ name }) => name) : [];
}
