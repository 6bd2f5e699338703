/** Table 3 before its fit: each prefecture by five-year group. */
import { refusal } from "../errors.js";
import { PREFECTURE_CODES } from "../municipal/prefectures.js";
import { type AgedOut, agedOut } from "./ageing-out.js";
import type { Allocated } from "./allocation.js";
import { groupLabel, inScope, notBelowZero, rowSubject, toGroups } from "./counts.js";
import { censusMoveRates, movesByAge } from "./moves-by-age.js";
import {
  type Censuses,
  type Context,
  type Counts,
  mapNationalities,
  type Scope,
  type Stock,
  type YearEvents,
} from "./types.js";

export interface FirstValue {
  readonly base: number;
  readonly births: number;
  readonly deaths: number;
  readonly agedIn: number;
  readonly agedOut: number;
  readonly agedOutSource: AgedOut["source"];
  readonly japaneseEntries: number;
  readonly japaneseExits: number;
  /** Both are null where only the net is known. */
  readonly movesIn: number | null;
  readonly movesOut: number | null;
  readonly netMoves: number;
  readonly movesSource: "own_table" | "censuses";
  readonly firstValue: number;
}

interface YearInputs {
  readonly events: YearEvents;
  readonly allocated: Allocated;
  readonly censuses: Censuses;
}

/** By prefecture, then group. */
export function firstValues(base: Stock, inputs: YearInputs, scope: Scope, context: Context): FirstValue[][] {
  const { events, allocated, censuses } = inputs;
  const births = inScope(events.births, scope);
  const ratesOf = moveRates(censuses, scope, context);
  return base.prefectures.map((groups, index) => {
    const deaths = inScope(
      mapNationalities((each) => allocated.deaths[each][index]),
      scope,
    );
    const leaving = agedOut({
      base: groups,
      nation: base.nation,
      census: censuses.last[scope][index],
      yearsSinceCensus: events.year - 1 - censuses.year,
      own: events.ownOldest[scope][index],
    });
    const moves = movesByAge(events.moves[index], groups, () => ratesOf(index), context);
    return groups.map((people, group) => {
      const row = {
        base: people,
        births: group === 0 ? births[index] : 0,
        deaths: deaths[group],
        agedIn: group === 0 ? 0 : leaving[group - 1].count,
        agedOut: leaving[group].count,
        agedOutSource: leaving[group].source,
        japaneseEntries: allocated.japaneseBorder.in[index][group],
        japaneseExits: allocated.japaneseBorder.out[index][group],
        movesIn: moves.gross?.in[group] ?? null,
        movesOut: moves.gross?.out[group] ?? null,
        netMoves: moves.net[group],
        movesSource: moves.gross ? ("own_table" as const) : ("censuses" as const),
      };
      const gained = row.births + row.agedIn + row.japaneseEntries + row.netMoves;
      const lost = row.deaths + row.agedOut + row.japaneseExits;
      const subject = rowSubject(context, scope, {
        area: PREFECTURE_CODES[index],
        age: groupLabel(group, groups.length),
      });
      return {
        ...row,
        firstValue: notBelowZero(people + gained - lost, subject),
      };
    });
  });
}

function moveRates({ year, last, earlier }: Censuses, scope: Scope, context: Context): (index: number) => Counts {
  const first = earlier?.[scope];
  const rates =
    first &&
    censusMoveRates(
      first,
      last[scope].map((ages) => toGroups(ages, first[0].length)),
    );
  return (index) => {
    if (rates) return rates[index];
    throw refusal("estimate.movesWithoutAges", {
      area: PREFECTURE_CODES[index],
      slice: context.label,
      census: year - 5,
    });
  };
}
