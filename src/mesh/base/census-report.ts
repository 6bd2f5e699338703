/** What became of each census's cells and people. */
import type { Warn } from "../../errors.js";
import { type Grid, unionOfKeys } from "../../grid/grid.js";
import { squareOf } from "../../grid/mesh-code.js";
import { SQUARE_CODES, squaresOf } from "../../grid/squares.js";
import { message } from "../../messages/message.js";
import { rounded } from "../../numbers.js";
import { sum } from "../../population/arithmetic.js";
import { type Published, peopleIn } from "../census.js";
import type { Region } from "../region.js";

export interface CellCount {
  readonly cells: number;
  readonly people: number;
}

export interface CensusSummary {
  readonly year: number;
  readonly read: CellCount;
  /** Their ages were suppressed, and are filled in. */
  readonly filled: CellCount;
  /** They touch no boundary. */
  readonly leftOut: CellCount;
  /** True if a model split its bands into five-year classes. */
  readonly modelledAges: boolean;
}

/** Fewer people than this in a square are no sign of a missing file. */
const NOTABLE_PEOPLE = 1000;

/** What can be counted before a census is completed. */
interface CensusTally {
  /** The people in its tables, and those of them in the region. */
  readonly people: number;
  readonly kept: number;
  /** Its cells outside the region. */
  readonly outside: number;
  /** Where it has people and the other census no cell, which would read as a whole population arriving or leaving. */
  readonly loneSquares: readonly number[];
}

export function tallyCensus({ grid, censuses }: Region, index: number, { totals }: Published): CensusTally {
  const { tables, keys } = censuses[index];
  const bySquare = peopleBySquare(grid, totals);
  const inOther = squaresOf(censuses[censuses.length - 1 - index].keys, grid.perKm);
  return {
    people: tables.reduce((total, table) => total + peopleIn(table), 0),
    kept: sum(bySquare),
    outside: unionOfKeys([grid.keys, keys]).length - grid.keys.length,
    loneSquares: [...bySquare.keys()].filter((square) => !inOther[square] && bySquare[square] >= NOTABLE_PEOPLE),
  };
}

function peopleBySquare({ keys, perKm }: Grid, totals: Float32Array): Float64Array {
  const people = new Float64Array(SQUARE_CODES);
  for (let cell = 0; cell < keys.length; cell++)
    people[squareOf(keys[cell], perKm)] += totals[2 * cell] + totals[2 * cell + 1];
  return people;
}

/** A census once it is completed. `filled` has a 1 for each cell whose ages were filled in. */
type Completed = Pick<Published, "starts" | "totals"> & { readonly filled: Uint8Array };

function countFilled({ totals, filled }: Completed): CellCount {
  let [cells, people] = [0, 0];
  for (let cell = filled.indexOf(1); cell >= 0; cell = filled.indexOf(1, cell + 1), cells++)
    people += totals[2 * cell] + totals[2 * cell + 1];
  return { cells, people: rounded(people) };
}

export function reportCensus(
  { censuses, classes }: Region,
  index: number,
  { people, kept, outside, loneSquares }: CensusTally,
  completion: Completed,
  warn: Warn,
): CensusSummary {
  const { year, edges, keys } = censuses[index];
  const leftOut = { cells: outside, people: outside > 0 ? rounded(people - kept) : 0 };
  if (leftOut.people > 0) warn(message("base.leftOut", { year, ...leftOut }));
  const modelledAges = completion.starts.length < classes;
  if (modelledAges) warn(message("base.modelledAges", { year, edges }));
  if (loneSquares.length > 0)
    warn(message("base.loneSquares", { year, other: censuses[1 - index].year, squares: loneSquares }));
  return {
    year,
    read: { cells: keys.length, people: rounded(people) },
    filled: countFilled(completion),
    leftOut,
    modelledAges,
  };
}
