/** What became of each census's cells and people. */
import { grouped, listSome, type Warn } from "../../errors.js";
import { type Grid, unionOfKeys } from "../../grid/grid.js";
import { squareOf } from "../../grid/mesh-code.js";
import { SQUARE_CODES, squaresOf } from "../../grid/squares.js";
import { type Published, peopleIn } from "../../mesh/census.js";
import type { Completion } from "../../mesh/complete.js";
import { sum } from "../../population/arithmetic.js";
import { rounded } from "../../write/table.js";
import type { Region } from "./region.js";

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

function countFilled({ published: { totals }, filled }: Completion): CellCount {
  let [cells, people] = [0, 0];
  for (let cell = filled.indexOf(1); cell >= 0; cell = filled.indexOf(1, cell + 1), cells++)
    people += totals[2 * cell] + totals[2 * cell + 1];
  return { cells, people: rounded(people) };
}

export function reportCensus(
  { censuses, classes }: Region,
  index: number,
  { people, kept, outside, loneSquares }: CensusTally,
  completion: Completion,
  warn: Warn,
): CensusSummary {
  const { year, edges, keys } = censuses[index];
  const leftOut = { cells: outside, people: outside > 0 ? rounded(people - kept) : 0 };
  if (leftOut.people > 0) {
    warn(
      `${grouped(leftOut.people)} people of ${year} live in ${grouped(outside)} cells that touch no boundary. They are left out.`,
    );
  }
  const modelledAges = completion.published.starts.length < classes;
  if (modelledAges) {
    const published = edges.length === 1 ? "totals by sex only" : `ages cut at ${edges.join(", ")} only`;
    warn(`The census of ${year} has ${published}, so its five-year ages are modelled from the municipal tables.`);
  }
  if (loneSquares.length > 0) {
    warn(
      `The census of ${censuses[1 - index].year} has no cell in the square ${listSome(loneSquares)}, where that of ${year} ` +
        "has people. If a file is missing, add it: the gap is read as migration.",
    );
  }
  return {
    year,
    read: { cells: keys.length, people: rounded(people) },
    filled: countFilled(completion),
    leftOut,
    modelledAges,
  };
}
