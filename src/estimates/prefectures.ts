/** Table 2: each prefecture's total. */

import { PREFECTURE_CODES } from "../municipal/prefectures.js";
import { sum } from "../population/arithmetic.js";
import type { Allocated } from "./allocation.js";
import { inScope, notBelowZero, rowSubject } from "./counts.js";
import { type Context, mapNationalities, type Scope, type Stock, type YearEvents } from "./types.js";

export interface PrefectureRow {
  readonly base: number;
  readonly births: number;
  readonly deaths: number;
  readonly japaneseEntries: number;
  readonly japaneseExits: number;
  /** Zero in the series of Japanese nationals. */
  readonly foreignNet: number;
  readonly movesIn: number;
  readonly movesOut: number;
  /** Both are zero in the series of everyone. */
  readonly nationalityGained: number;
  readonly nationalityLost: number;
  readonly population: number;
}

export function estimatePrefectures(
  base: Stock,
  events: YearEvents,
  allocated: Allocated,
  scope: Scope,
  context: Context,
): PrefectureRow[] {
  const births = inScope(events.births, scope);
  const deaths = inScope(
    mapNationalities((each) => allocated.deaths[each].map((groups) => sum(groups))),
    scope,
  );
  return base.prefectures.map((groups, index) => {
    const row = {
      base: sum(groups),
      births: births[index],
      deaths: deaths[index],
      japaneseEntries: sum(allocated.japaneseBorder.in[index]),
      japaneseExits: sum(allocated.japaneseBorder.out[index]),
      foreignNet: scope === "all" ? allocated.foreignNet[index] : 0,
      movesIn: events.moves[index].in.total,
      movesOut: events.moves[index].out.total,
      nationalityGained: scope === "japanese" ? events.nationality.in[index] : 0,
      nationalityLost: scope === "japanese" ? events.nationality.out[index] : 0,
    };
    const gained = row.births + row.japaneseEntries + row.foreignNet + row.movesIn + row.nationalityGained;
    const lost = row.deaths + row.japaneseExits + row.movesOut + row.nationalityLost;
    const subject = rowSubject(context, scope, { area: PREFECTURE_CODES[index] });
    return { ...row, population: notBelowZero(row.base + gained - lost, subject) };
  });
}
