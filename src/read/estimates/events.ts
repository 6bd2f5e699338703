/** One year's changes from the input tables, checked to be complete and to agree with one another. */
import { refusal } from "../../errors.js";
import { addUp } from "../../estimates/counts.js";
import {
  type AgeCounts,
  type Counts,
  GROUPS,
  type LocalEvents,
  type Moves,
  mapDirections,
  mapNationalities,
  mapScopes,
  type NationalEvents,
  type YearEvents,
} from "../../estimates/types.js";
import { PREFECTURE_CODES } from "../../municipal/prefectures.js";
import { fiveYearEdges, SEXES } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import { type AgeRows, singleAgeEdges } from "./age-rows.js";
import type { Ledger, Slice } from "./ledger.js";
import { ALL_PREFECTURES, type Measure, unplacedCode } from "./measures.js";

const BORDER = { in: "entries", out: "exits" } as const;
const NATIONALITY = { in: "nationality_gained", out: "nationality_lost" } as const;
const GROUP_EDGES = fiveYearEdges(GROUPS);
/** Below this, two sums of the same counts differ only by their decimals. */
const AGREEMENT = 0.01;

/** `ages` is how many single ages the base has, its open class included. */
export function yearEvents(ledger: Ledger, slice: Slice, ages: number): YearEvents {
  const totals = (measure: Measure): Counts => localRows(ledger, measure, slice).map((rows) => rows.total());
  const moves = mapDirections((direction) => totals(`moves_${direction}`));
  checkMoves(sum(moves.in), sum(moves.out), ledger.get("moves_in", PREFECTURE_CODES[0], slice), slice);
  return {
    year: slice.year,
    births: mapNationalities((each) => totals(`${each}_births`)),
    deaths: mapNationalities((each) => localEvents(ledger, `${each}_deaths`, slice)),
    japaneseBorder: mapDirections((direction) => localEvents(ledger, `japanese_${BORDER[direction]}`, slice)),
    nation: nationalEvents(ledger, slice, ages),
    moves: PREFECTURE_CODES.map((code, index) => {
      const own = ownMoves(ledger, code, slice);
      return mapDirections((direction): Moves => ({ total: moves[direction][index], byAge: own?.[direction] }));
    }),
    registeredForeignChange: totals("registered_foreign_change"),
    nationality: mapDirections((direction) => totals(NATIONALITY[direction])),
    ownOldest: mapScopes((scope) =>
      PREFECTURE_CODES.map((code) => {
        const measure = scope === "all" ? "own_population" : "own_japanese";
        const rows = optionalRows(ledger, measure, code, { ...slice, year: slice.year - 1 });
        return rows && GROUP_EDGES.slice(1).map((edge) => rows.at({ from: edge - 1, to: edge }));
      }),
    ),
  };
}

/** Every prefecture's rows, then those of no prefecture if there are any. With the nation's, they must add up. */
function localRows(ledger: Ledger, measure: Measure, slice: Slice): AgeRows[] {
  const unplaced = ledger.find(measure, unplacedCode(measure) ?? "", slice);
  const parts = [...PREFECTURE_CODES.map((code) => ledger.get(measure, code, slice)), ...(unplaced ? [unplaced] : [])];
  const nation = ledger.find(measure, ALL_PREFECTURES, slice);
  const total = sum(parts.map((rows) => rows.total()));
  if (!nation || Math.abs(nation.total() - total) < AGREEMENT) return parts;
  const rest = unplacedCode(measure);
  throw refusal(
    "estimate.nationDiffers",
    { subject: nation.subject, nation: nation.total(), parts: total, rest },
    nation.place,
  );
}

function localEvents(ledger: Ledger, measure: Measure, slice: Slice): LocalEvents {
  const counts = localRows(ledger, measure, slice).map((rows) => rows.byAge(GROUP_EDGES));
  return {
    prefectures: counts.slice(0, PREFECTURE_CODES.length),
    unplaced: counts[PREFECTURE_CODES.length] ?? { known: GROUP_EDGES.map(() => 0), unknown: 0 },
  };
}

function nationalEvents(ledger: Ledger, slice: Slice, ages: number): NationalEvents {
  const edges = singleAgeEdges(ages);
  const atEvent = (rows: AgeRows): AgeCounts => rows.byAge(edges);
  const byCohort = (rows: AgeRows): AgeCounts => {
    const { known, unknown } = rows.byAge(edges);
    const newborn = rows.at("newborn");
    return { known: [newborn, known[0] - newborn, ...known.slice(1)], unknown };
  };
  const national = (measure: Measure, classify: (rows: AgeRows) => AgeCounts): AgeCounts => {
    // Prefectures that have single ages themselves make the nation's rows unnecessary.
    const summed =
      !ledger.find(measure, ALL_PREFECTURES, slice) &&
      ledger.find(measure, PREFECTURE_CODES[0], slice)?.has({ from: 1, to: 2 });
    const parts = (summed ? localRows(ledger, measure, slice) : [ledger.get(measure, ALL_PREFECTURES, slice)]).map(
      classify,
    );
    return { known: addUp(parts.map(({ known }) => known)), unknown: sum(parts.map(({ unknown }) => unknown)) };
  };
  return {
    deaths: mapNationalities((each) => national(`${each}_deaths`, byCohort)),
    nationality: mapDirections((direction) => national(NATIONALITY[direction], byCohort)),
    border: mapNationalities((each) => mapDirections((direction) => national(`${each}_${BORDER[direction]}`, atEvent))),
  };
}

/** A prefecture need not have a table of its own, but one that it has holds both sexes. */
function optionalRows(ledger: Ledger, measure: Measure, code: string, slice: Slice): AgeRows | undefined {
  const given = SEXES.some((sex) => ledger.find(measure, code, { ...slice, sex }));
  return given ? ledger.get(measure, code, slice) : undefined;
}

/** A prefecture's own table gives only the shape, so its unknown ages change nothing. */
function ownMoves(ledger: Ledger, code: string, slice: Slice): Record<"in" | "out", Counts> | undefined {
  if (!optionalRows(ledger, "own_moves_in", code, slice) && !optionalRows(ledger, "own_moves_out", code, slice))
    return undefined;
  return mapDirections((direction) => ledger.get(`own_moves_${direction}`, code, slice).byAge(GROUP_EDGES).known);
}

function checkMoves(movesIn: number, movesOut: number, { place }: AgeRows, { year, sex }: Slice): void {
  if (Math.abs(movesIn - movesOut) < AGREEMENT) return;
  throw refusal("estimate.movesDiffer", { year, sex, movesIn, movesOut }, { file: place.file });
}
