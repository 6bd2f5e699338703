/** One mesh table in memory, and the builder that every layout's reader fills. */
import { type InputError, type Place, refusal, type Warn } from "../../errors.js";
import { lowerBound } from "../../grid/grid.js";
import { keyOfCode, perKmOfDigits, sizeName } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import type { CensusRows } from "../../mesh/census.js";
import { FEMALE, MALE } from "../../population/ages.js";
import { sharedInSlab } from "../../population/shared.js";
import type { HouseholdKind } from "../household-labels.js";
import { codeText } from "../values.js";
import { type BandCutter, cutterOf, type Notes, ROUNDING, SUPPRESSED } from "./bands.js";
import type { CountColumn, HouseholdColumn } from "./layout.js";

export interface MeshTable extends CensusRows {
  readonly file: string;
  /** e-Stat's table id; a plain table has none. */
  readonly tableId?: string;
  /** The square or prefecture in a published file's name. */
  readonly area?: string;
  /** From the table's own year column. */
  readonly year?: number;
  /** What was passed over in its file. */
  readonly warnings?: readonly Parameters<Warn>[0][];
  readonly perKm: number;
  /** For each kind that it has, the count of each row; NaN where that is suppressed or blank. */
  readonly households: Readonly<Partial<Record<HouseholdKind, Float32Array>>>;
  /** The line of each row. */
  readonly lines: Int32Array;
  /** The people in a total of both sexes who are in neither sex's count, and were spread over both. */
  readonly spreadPeople: number;
  /** The lines whose ages add up to more than their totals, although no suppressed cell is counted in them. */
  readonly excessLines: readonly number[];
  /** The lines where a count is smaller than the older ages that it includes. */
  readonly negativeLines: readonly number[];
}

/** Far above any real cell, and below where single precision loses whole people. */
const MOST_PEOPLE = 10_000_000;

export function readMeshCode(text: string, place: Place): { key: number; digits: number } {
  const code = codeText(text).replace(/[-_]/g, "");
  const key = keyOfCode(code);
  if (key >= 0) return { key, digits: code.length };
  if (code === "") throw refusal("meshTable.noCode", place);
  throw refusal(/e\+?\d/.test(code) ? "meshTable.roundedCode" : "meshTable.notCode", { text }, place);
}

/** Key and row as one number, which sorts natively and keeps repeated keys in the file's order. */
function packed(keys: Int32Array, count: number): BigUint64Array {
  const halves = new Int32Array(2 * count);
  const pairs = new BigUint64Array(halves.buffer);
  for (let row = 0; row < count; row++) {
    halves[2 * row] = row;
    halves[2 * row + 1] = keys[row];
  }
  return pairs;
}

function unpack(pairs: BigUint64Array, keys: Int32Array, rows: Int32Array): void {
  const halves = new Int32Array(pairs.buffer);
  for (let at = 0; at < rows.length; at++) {
    rows[at] = halves[2 * at];
    keys[at] = halves[2 * at + 1];
  }
}

export class TableBuilder {
  private readonly cutter: BandCutter;
  private readonly keys: Int32Array;
  private readonly lines: Int32Array;
  private readonly receivers: Int32Array;
  private readonly totals: Float32Array;
  private readonly bands: Float32Array;
  private readonly households: Float32Array[];
  /** The receiver of each suppressed cell, where only the receivers' rows say it. */
  private readonly links = new Map<number, number>();
  private readonly excessRows: number[] = [];
  private readonly notes: Notes = { hasNegativeBand: false, hasSuppressed: false };
  private readonly negativeLines: number[] = [];
  private count = 0;
  private digits = 0;
  private spreadPeople = 0;

  /** `capacity` is at least the number of rows. Memory that no row reaches is never touched. */
  constructor(
    private readonly header: Place & { file: string },
    private readonly columns: readonly Omit<CountColumn, "index">[],
    capacity: number,
    private readonly householdColumns: readonly HouseholdColumn[] = [],
  ) {
    this.cutter = cutterOf(columns, header);
    const rows = Math.min(capacity, LIMITS.cells);
    this.keys = new Int32Array(rows);
    this.lines = sharedInSlab(Int32Array, rows);
    this.receivers = sharedInSlab(Int32Array, rows);
    this.totals = sharedInSlab(Float32Array, 2 * rows);
    this.bands = sharedInSlab(Float32Array, 2 * rows * this.cutter.edges.length);
    this.households = householdColumns.map(() => sharedInSlab(Float32Array, rows));
  }

  link(suppressed: number, receiver: number): void {
    this.links.set(suppressed, receiver);
  }

  /** `counts` has one value for each column of people, then of households. `receiver` is the key of the cell that holds this one's ages, or 0. */
  add(key: number, digits: number, counts: Float64Array, receiver: number, line: number): void {
    const { cutter, count: row } = this;
    if (digits !== this.digits) this.takeSize(digits, line);
    if (row === LIMITS.cells) {
      throw refusal("meshTable.tooManyCells", { limit: LIMITS.cells }, this.placeOf(line));
    }
    const bands = cutter.edges.length;
    const agedMen = cutter.cut(counts, MALE, this.bands, 2 * row * bands, this.notes);
    const agedWomen = cutter.cut(counts, FEMALE, this.bands, (2 * row + 1) * bands, this.notes);
    const both = this.countIn(counts, cutter.totalColumns[2], NaN);
    let men = this.totalOf(counts, MALE, agedMen);
    let women = this.totalOf(counts, FEMALE, agedWomen);
    if (Number.isNaN(men)) men = both - women;
    if (Number.isNaN(women)) women = both - men;
    if (Number.isNaN(men + women + agedMen + agedWomen)) throw this.missingCount(counts, line);
    if (this.notes.hasNegativeBand) this.negativeLines.push(line);
    this.notes.hasNegativeBand = false;
    if (men + women > MOST_PEOPLE || agedMen + agedWomen > MOST_PEOPLE || both > MOST_PEOPLE)
      throw refusal("meshTable.tooCrowded", this.placeOf(line));
    if (agedMen + agedWomen > men + women + 0.5) this.excessRows.push(row);
    if (men < 0 || women < 0 || men + women > both + ROUNDING || (men + women === 0 && both > ROUNDING)) {
      throw refusal("meshTable.wrongTotal", { total: both }, this.placeOf(line, cutter.totalColumns[2]));
    }
    const scale = both > men + women + ROUNDING ? both / (men + women) : 1;
    this.spreadPeople += (scale - 1) * (men + women);
    this.totals[2 * row] = men * scale;
    this.totals[2 * row + 1] = women * scale;
    this.keys[row] = key;
    this.lines[row] = line;
    this.receivers[row] = receiver;
    const { households } = this;
    for (let kind = 0, at = this.columns.length; kind < households.length; kind++, at++)
      households[kind][row] = counts[at] >= 0 ? counts[at] : NaN;
    this.count++;
  }

  finish(facts: Pick<MeshTable, "tableId" | "area" | "year">): MeshTable {
    const { file } = this.header;
    if (this.count === 0) throw refusal("meshTable.noCells", { file });
    if (this.links.size > 0)
      for (let row = 0; row < this.count; row++) this.receivers[row] = this.links.get(this.keys[row]) ?? 0;
    const excessLines = this.unexplainedExcess();
    const [keys, rows] = [sharedInSlab(Int32Array, this.count), sharedInSlab(Int32Array, this.count)];
    unpack(packed(this.keys, this.count).sort(), keys, rows);
    const { lines, receivers, totals, bands, spreadPeople } = this;
    const perKm = perKmOfDigits(this.digits);
    return {
      ...facts,
      file,
      perKm,
      edges: this.cutter.edges,
      keys,
      rows,
      lines,
      receivers,
      totals,
      bands,
      households: Object.fromEntries(this.householdColumns.map(({ kind }, at) => [kind, this.households[at]])),
      spreadPeople,
      excessLines,
      negativeLines: this.negativeLines,
    };
  }

  /** Suppressed ages are counted in other rows. Where the table does not say in which, any excess may be theirs. */
  private unexplainedExcess(): number[] {
    if (this.excessRows.length === 0) return [];
    const receivers = this.receivers.slice(0, this.count).sort();
    if (receivers[this.count - 1] === 0 && this.notes.hasSuppressed) return [];
    const isReceiver = (key: number): boolean => receivers[lowerBound(receivers, key)] === key;
    return this.excessRows.filter((row) => !isReceiver(this.keys[row])).map((row) => this.lines[row]);
  }

  private countIn(counts: Float64Array, column: number, otherwise: number): number {
    return column >= 0 && counts[column] >= 0 ? counts[column] : otherwise;
  }

  /** A table with no total by sex has it in its ages, unless those are suppressed. */
  private totalOf(counts: Float64Array, sex: number, aged: number): number {
    const { totalColumns, unknownColumns } = this.cutter;
    if (totalColumns[sex] >= 0) return this.countIn(counts, totalColumns[sex], NaN);
    if (totalColumns[1 - sex] >= 0 && totalColumns[2] >= 0) return NaN;
    return this.cutter.isSuppressed(counts) ? NaN : aged + this.countIn(counts, unknownColumns[sex], 0);
  }

  private takeSize(digits: number, line: number): void {
    if (this.digits > 0) {
      const [here, above] = [digits, this.digits].map((count) => sizeName(perKmOfDigits(count)));
      throw refusal("meshTable.otherSizeAbove", { here, above }, this.placeOf(line));
    }
    this.digits = digits;
  }

  private missingCount(counts: Float64Array, line: number): InputError {
    const empty = counts.subarray(0, this.columns.length).findIndex(Number.isNaN);
    return empty >= 0
      ? refusal("meshTable.emptyCell", this.placeOf(line, empty))
      : refusal("meshTable.noTotals", this.placeOf(line, counts.indexOf(SUPPRESSED)));
  }

  private placeOf(line: number, column = -1): Place {
    return { file: this.header.file, line, column: this.columns[column]?.label };
  }
}
