/** A synthetic town with 19 classes. A cell's people are `[men, women]`, each by class. */
import { projectTiny, wideTable } from "../support/tiny.js";
import { summed } from "./oracle.js";

const ofBoth = (bands) => ["m", "f"].flatMap((sex) => bands.map((band) => `${sex}_${band}`));
export const FIVE = ofBoth(Array.from({ length: 19 }, (_, age) => `${5 * age}_${age < 18 ? 5 * age + 4 : "plus"}`));
export const BROAD = ofBoth(["0_14", "15_19", "20_64", "65_74", "75_plus"]);

export const USUAL = [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 9, 8, 7, 5, 3, 1];
export const alike = (ages) => [ages, ages];
/** `{ first age: people }` for one sex. */
export const only = (counts) => USUAL.map((_, age) => counts[5 * age] ?? 0);

export function counts(people, columns) {
  return Object.fromEntries(
    columns.map((name) => {
      const [sex, from, to] = name.split("_");
      const own = people[Number(sex === "f")].slice(Number(from) / 5, to === "plus" ? undefined : (Number(to) + 1) / 5);
      return [name, own.reduce((a, b) => a + b, 0)];
    }),
  );
}

/** `cells` are `{ x, y, people, earlier?, households?, withChild? }`, and `goals` the town's people from 2025 on. */
export async function projectTown(
  cells,
  goals,
  { columns = FIVE, earlierColumns = columns, perKm = 2, ...options } = {},
) {
  const extras = (cell) =>
    cell.households === undefined
      ? {}
      : { households: cell.households, households_with_small_child: cell.withChild ?? 0 };
  const table = (year, own, more = (_) => ({})) =>
    wideTable(
      cells.map((cell) => [cell.x, cell.y, { ...counts(cell[year], own), ...more(cell) }]),
      { columns: [...own, ...Object.keys(more(cells[0]))], perKm },
    );
  const years = [
    summed(cells.map(({ earlier, people }) => earlier ?? people)),
    summed(cells.map(({ people }) => people)),
    ...goals,
  ];
  const totals = years.map((people, step) => [13201, 2015 + 5 * step, ...people.flat()]);
  const result = await projectTiny({
    earlier: cells[0].earlier && table("earlier", earlierColumns),
    base: table("people", columns, extras),
    towns: { 13201: [0, 0, 30, 30] },
    totals: [["code", "year", ...FIVE], ...totals].join("\n"),
    method: "blend",
    to: 2020 + 5 * goals.length,
    perKm,
    ...options,
  });
  const peopleAt = (year, { x, y }) => {
    const row = FIVE.map((name) => result.row(year, x, y)[name]);
    return [row.slice(0, 19), row.slice(19)];
  };
  return { ...result, peopleAt };
}
