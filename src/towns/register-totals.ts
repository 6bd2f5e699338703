/** Beside a census mesh, the towns' sums bring the municipal totals up to date too. */
import type { Region } from "../mesh/region.js";
import type { Study } from "../mesh/study.js";
import type { MunicipalTable } from "../municipal/table.js";
import { fiveYearEdges } from "../population/ages.js";
import { anchorOf } from "./beside.js";
import { groupBy } from "./groups.js";
import type { TownHistory, TownYear } from "./history.js";
import { dateOf, onEdges, sumRows } from "./table.js";

type Coded = TownYear & { readonly code: string };

/** The user's own tables come first. Ages can follow the register only if every municipality has one, in five-year steps. */
export function withRegisterTotals(
  region: Region,
  histories: readonly TownHistory[],
  { baseYear, classes }: Study,
): Region {
  const { tables, zones } = region;
  if (tables.updates.length > 0 || tables.register.size > 1) return region;
  const series = histories.flatMap((history) => {
    const anchor = anchorOf(history, baseYear);
    const years = history.years.filter(({ year }) => anchor && year >= anchor.year);
    return years.length > 1 ? years.map((year): Coded => ({ ...year, code: region.zoneOf(history.code) })) : [];
  });
  const codes = new Set(series.map(({ code }) => code));
  const years = [...groupBy(series, ({ year }) => year).values()]
    .filter((own) => new Set(own.map(({ code }) => code)).size === codes.size)
    .sort(([a], [b]) => a.year - b.year);
  if (years.length < 2) return region;
  const ages = fiveYearEdges(classes);
  const steps = years.flatMap((own) => {
    const ahead = own[0].year - years[0][0].year;
    const hasAges = own.every(({ edges }) => ages.every((age) => edges.includes(age)));
    return ahead % 5 === 0 && hasAges ? [[baseYear + ahead, tableOf(own, ages)] as const] : [];
  });
  const hasAges = codes.size === zones.length && steps.length > 1 && steps[0][0] === baseYear;
  const register = hasAges ? new Map(steps) : tables.register;
  return { ...region, tables: { ...tables, register, updates: years.map((own) => tableOf(own, [0])) } };
}

function tableOf(years: readonly Coded[], ages: readonly number[]): MunicipalTable {
  const rowOf = ({ people, edges }: TownYear): Float64Array => onEdges(sumRows(people, 2 * edges.length), edges, ages);
  const rows = [...groupBy(years, ({ code }) => code)].map(
    ([code, own]) => [code, sumRows(own.map(rowOf), 2 * ages.length)] as const,
  );
  return { file: years[0].file, date: dateOf(years[0]), scope: "all", ages, areas: new Map(rows), names: new Map() };
}
