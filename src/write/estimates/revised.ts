/** The tables that `revise` writes. */
import { firstDay, monthLabel, yearOf } from "../../estimates/months.js";
import type { AreaSeries, RevisedPeriod } from "../../estimates/revised-period.js";
import type { Revised } from "../../estimates/revision.js";
import { ageLabel, bandsAt, SEX_NAMES, SEXES } from "../../population/ages.js";
import type { Table, Value } from "../table.js";
import type { TableSet } from "./table-sets.js";

const COMPONENTS = ["other_change", "previous", "natural", "social", "unrevised"];

/** The months come first. Households and ages are there if they were given. */
export function revisedTables(periods: readonly RevisedPeriod[], scope: string): TableSet {
  const tables: Table[] = [
    {
      name: "monthly",
      columns: ["code", "sex", "month", "population", ...COMPONENTS],
      rows: periods.flatMap(peopleRows),
    },
    {
      name: "households",
      columns: ["code", "month", "households", ...COMPONENTS],
      rows: periods.flatMap(householdRows),
    },
    {
      name: "ages",
      columns: ["code", "year", "sex", "age", "population", "date", "scope", "unrevised", "correction"],
      rows: periods.flatMap((period) => ageRows(period, scope)),
    },
    {
      name: "closure",
      columns: ["code", "series", "from", "to", "first_census", "change", "closure", "second_census"],
      rows: periods.flatMap(closureRows),
    },
  ];
  return {
    tables: tables.filter(({ rows }) => rows.length > 0),
    notes: ["revise.note.months", "revise.note.closure", "revise.note.prefectures"],
  };
}

function everyArea({ areas, prefectures }: RevisedPeriod): AreaSeries<Revised>[] {
  return [...areas, ...prefectures].sort((a, b) => (a.code < b.code ? -1 : 1));
}

function monthRows(keys: readonly Value[], start: number, series: Revised): Value[][] {
  return series.revised.map((count, index) => [
    ...keys,
    monthLabel(start + index),
    count,
    series.otherChange[index],
    series.revised[index - 1] ?? series.first,
    series.natural[index],
    series.social[index],
    series.unrevised[index],
  ]);
}

function peopleRows(period: RevisedPeriod): Value[][] {
  return everyArea(period).flatMap(({ code, people }) =>
    SEXES.flatMap((sex) => monthRows([code, SEX_NAMES[sex]], period.start, people[sex])),
  );
}

function householdRows(period: RevisedPeriod): Value[][] {
  return everyArea(period).flatMap(({ code, households }) =>
    households ? monthRows([code], period.start, households) : [],
  );
}

function closureRows(period: RevisedPeriod): Value[][] {
  const dates = [firstDay(period.start), firstDay(period.end)];
  return everyArea(period).flatMap(({ code, people, households }) =>
    [...people, ...(households ? [households] : [])].map(({ first, second, closure }, index) => {
      return [code, SEX_NAMES[index] ?? "households", ...dates, first, second - first - closure, closure, second];
    }),
  );
}

function ageRows(period: RevisedPeriod, scope: string): Value[][] {
  return period.ageTables.flatMap(({ month, edges, areas }) => {
    const ages = [...bandsAt(edges).map(ageLabel), "unknown"];
    const sorted = [...areas].sort(([a], [b]) => (a < b ? -1 : 1));
    return sorted.flatMap(([code, sexes]) =>
      SEXES.flatMap((sex) => {
        const [before, after] = [sexes[sex].before, sexes[sex].after].map(({ known, unknown }) => [...known, unknown]);
        return ages.map((age, index) => {
          const keys = [code, yearOf(month), SEX_NAMES[sex], age];
          return [...keys, after[index], firstDay(month), scope, before[index], after[index] - before[index]];
        });
      }),
    );
  });
}
