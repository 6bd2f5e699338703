/** What became of each census's cells and people. */
import { grouped, listSome, type Warn } from "../../errors.js";
import { unionOfKeys } from "../../grid/grid.js";
import { squareOf } from "../../grid/mesh-code.js";
import { squaresOf } from "../../grid/squares.js";
import { type Published, peopleIn } from "../../mesh/census.js";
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

export function reportCensus(
  region: Region,
  index: number,
  { starts, totals }: Published,
  flags: Uint8Array,
  warn: Warn,
): CensusSummary {
  const { year, tables, edges, keys } = region.censuses[index];
  const filled = { cells: 0, people: 0 };
  let kept = 0;
  for (let cell = 0; cell < flags.length; cell++) {
    const people = totals[2 * cell] + totals[2 * cell + 1];
    kept += people;
    filled.cells += flags[cell];
    filled.people += flags[cell] * people;
  }
  const people = tables.reduce((total, table) => total + peopleIn(table), 0);
  const outside = unionOfKeys([region.grid.keys, keys]).length - region.grid.keys.length;
  const leftOut = { cells: outside, people: outside > 0 ? rounded(people - kept) : 0 };
  if (leftOut.people > 0) {
    warn(
      `${grouped(leftOut.people)} people of ${year} live in ${grouped(outside)} cells that touch no boundary. They are left out.`,
    );
  }
  const modelledAges = starts.length < region.classes;
  if (modelledAges) {
    const published = edges.length === 1 ? "totals by sex only" : `ages cut at ${edges.join(", ")} only`;
    warn(`The census of ${year} has ${published}, so its five-year ages are modelled from the municipal tables.`);
  }
  warnOfMissingSquares(region, index, totals, warn);
  return {
    year,
    read: { cells: keys.length, people: rounded(people) },
    filled: { ...filled, people: rounded(filled.people) },
    leftOut,
    modelledAges,
  };
}

/** Ground that only one census covers would read as a whole population arriving or leaving. */
function warnOfMissingSquares({ grid, censuses }: Region, index: number, totals: Float32Array, warn: Warn): void {
  if (censuses.length < 2) return;
  const inOther = squaresOf(censuses[1 - index].keys, grid.perKm);
  const people = new Float64Array(inOther.length);
  for (let cell = 0; cell < grid.keys.length; cell++)
    people[squareOf(grid.keys[cell], grid.perKm)] += totals[2 * cell] + totals[2 * cell + 1];
  const missing = [...people.keys()].filter((square) => !inOther[square] && people[square] >= NOTABLE_PEOPLE);
  if (missing.length === 0) return;
  warn(
    `The census of ${censuses[1 - index].year} has no cell in the square ${listSome(missing)}, where that of ${censuses[index].year} ` +
      "has people. If a file is missing, add it: the gap is read as migration.",
  );
}
