/** Totals or broad ages of later dates hold a municipal projection, which then goes on from them. */
import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { continueFrom, holdTo } from "./hold.js";
import { type Projection, type ProjectionSettings, projectSeries } from "./project.js";
import { type Series, stepsBetween } from "./series.js";
import { areaLabel, isoDate, type MunicipalTable, withAges } from "./table.js";

export interface HeldProjection extends Projection {
  /** For each step, the table that held it. */
  readonly holders: readonly (MunicipalTable | undefined)[];
  /** The years in which that table is a projection that was moved to continue from a count. */
  readonly moved: readonly number[];
}

const quiet: Warn = () => {};

/** A count outranks a projection of the same date, whose later steps are moved to continue from it. */
export function projectHeld(
  series: Series,
  steps: number,
  settings: ProjectionSettings,
  newer: readonly MunicipalTable[],
  warn: Warn,
): HeldProjection {
  const latest = series.tables[series.tables.length - 1];
  const stepOf = (table: MunicipalTable): number | undefined =>
    table.scope === latest.scope ? stepsBetween(latest, table, series.step) : undefined;
  const unused = newer.filter((table) => stepOf(table) === undefined && isoDate(table.date) !== isoDate(latest.date));
  if (unused.length > 0) {
    const dates = unused.map(({ date }) => isoDate(date));
    warn(message("municipal.coarseUnused", { dates, step: series.step, last: isoDate(latest.date) }));
  }
  const [counts, outlooks] = [false, true].map((isProjected) =>
    Array.from({ length: steps }, (_, step) =>
      newer.find((table) => stepOf(table) === step + 1 && !!table.projected === isProjected),
    ),
  );
  const holders = counts.map((count, step) => count ?? outlooks[step]);
  const own = projectSeries(series, steps, settings, warn);
  if (!holders.some(Boolean)) return { ...own, holders, moved: [] };

  const changed = new Set<string>();
  const hold = (table: MunicipalTable, coarse: MunicipalTable): MunicipalTable => {
    const held = holdTo(
      table,
      table,
      withAges(
        coarse,
        coarse.ages.filter((age) => table.ages.includes(age)),
      ),
    );
    const areas = [...own.tables[0].areas.keys()]
      .filter((code) => !held.codes.has(code))
      .map((code) => areaLabel(table, code));
    if (areas.length > 0) warn(message("totals.notHeld", { file: coarse.file, areas }));
    for (const code of held.codes) changed.add(code);
    return held.table;
  };
  const outlook = follow(series, settings, outlooks, (table, step) => hold(table, outlooks[step] as MunicipalTable));
  const firstCount = counts.findIndex(Boolean);
  const lastOutlook = outlooks.findLastIndex(Boolean);
  const isMoved = outlooks.slice(0, firstCount + 1).some(Boolean);
  const marks = holders.map((holder, step) => holder ?? step <= lastOutlook);
  const tables =
    firstCount < 0
      ? outlook
      : follow(series, settings, marks, (table, step, before) => {
          const planned =
            step > lastOutlook
              ? table
              : isMoved && step > 0
                ? continueFrom(before, outlook[step - 1], outlook[step])
                : outlook[step];
          return counts[step] ? hold(planned, counts[step]) : planned;
        });
  const moved = tables
    .filter((_, step) => isMoved && step > firstCount && outlooks[step] && !counts[step])
    .map(({ date }) => date.year);
  if (moved.length > 0) warn(message("totals.moved", { years: moved }));
  const wanted = own.tables.map((table, step) => ({
    ...table,
    areas: new Map(
      Array.from(table.areas, ([code, people]) => [
        code,
        (changed.has(code) && tables[step].areas.get(code)) || people,
      ]),
    ),
  }));
  return { ...own, tables: wanted, holders, moved };
}

/** One table for each of `marks`. A marked step is settled, and the ratios are then measured again up to it. */
function follow(
  series: Series,
  settings: ProjectionSettings,
  marks: readonly unknown[],
  settle: (table: MunicipalTable, step: number, before: MunicipalTable) => MunicipalTable,
): MunicipalTable[] {
  // The other areas of a prefecture steady the ratios after a held step too, unless they may lack survival rates.
  const everywhere = { ...settings, isWanted: settings.assumptions && settings.isWanted };
  const tables = [...series.tables];
  for (let step = 0; step < marks.length; ) {
    const next = marks.findIndex((mark, index) => index >= step && mark);
    const end = next < 0 ? marks.length : next + 1;
    tables.push(...projectSeries({ ...series, tables }, end - step, everywhere, quiet).tables);
    if (next >= 0) tables.push(settle(tables.pop() as MunicipalTable, next, tables[tables.length - 1]));
    step = end;
  }
  return tables.slice(series.tables.length);
}
