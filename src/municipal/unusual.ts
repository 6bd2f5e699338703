/** Intervals that are unlike an area's others, such as the year that a new estate filled. */

import type { Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { clamp, sum } from "../population/arithmetic.js";
import type { Series } from "./series.js";
import { areaLabel, type MunicipalTable } from "./table.js";

export interface UnusualInterval {
  readonly code: string;
  /** The year that it ends in. */
  readonly year: number;
  /** How the people alive at its start changed, by deaths and moves, in percent a year. */
  readonly change: number;
  /** The median of the area's other intervals. */
  readonly usual: number;
}

/** In percentage points a year. */
const LEAST_GAP = 1;
/** About this share of people moves in, moves out or dies in a year, which sets the noise in a small area. */
const TURNOVER = 0.1;

/** Of two middle values, the one nearer to `own`: their mean would let one odd interval make the rest look odd. */
function median(values: readonly number[], own: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return clamp(own, sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]);
}

/** Of the intervals that end at the tables `used`, those far from the median of the rest. The furthest come first. */
export function unusualIntervals({ tables, step }: Series, used: readonly number[]): UnusualInterval[] {
  const found: UnusualInterval[] = [];
  for (const code of tables[tables.length - 1].areas.keys()) {
    const intervals = tables.flatMap(({ areas, date }, end) => {
      const [people, after] = [sum(tables[end - 1]?.areas.get(code) ?? []), areas.get(code)];
      if (!after || people === 0) return [];
      const stayed = sum(after) - after[0] - after[after.length / 2];
      return [{ end, year: date.year, people, change: (100 * (stayed / people - 1)) / step }];
    });
    for (const { end, year, people, change } of intervals) {
      if (!used.includes(end) || intervals.length < 2) continue;
      const usual = median(
        intervals.filter((other) => other.end !== end).map((other) => other.change),
        change,
      );
      const noise = 100 * Math.sqrt((2 * TURNOVER) / (people * step));
      if (Math.abs(change - usual) > Math.max(LEAST_GAP, 3 * noise)) found.push({ code, year, change, usual });
    }
  }
  return found.sort((a, b) => Math.abs(b.change - b.usual) - Math.abs(a.change - a.usual));
}

export function reportUnusual(unusual: readonly UnusualInterval[], table: MunicipalTable, warn: Warn): void {
  if (unusual.length === 0) return;
  const cases = unusual.map(({ code, ...rest }) =>
    message("municipal.unusualCase", { area: areaLabel(table, code), ...rest }),
  );
  warn(message("municipal.unusual", { cases }));
}

/** Growth past belief: so much a year, but at least half as many again, and any tripling. */
const FASTEST = { yearly: 1.025, atLeast: 1.5, atMost: 3 };

/** Names the areas that grow past belief between `start` and `end`, those that gain most first. */
export function reportAbsurd(start: MunicipalTable, end: MunicipalTable, raw: boolean, warn: Warn): void {
  const { year } = end.date;
  const limit = clamp(FASTEST.yearly ** (year - start.date.year), FASTEST.atLeast, FASTEST.atMost);
  const cases = [...end.areas]
    .map(([code, people]) => ({
      area: areaLabel(end, code),
      from: sum(start.areas.get(code) ?? []),
      to: sum(people),
      year,
    }))
    .filter(({ from, to }) => to > limit * from)
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .map((each) => message("municipal.absurdCase", each));
  if (cases.length > 0) warn(message("municipal.absurd", { cases, raw }));
}
