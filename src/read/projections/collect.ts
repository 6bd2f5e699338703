/** Someone else's projection of cells' totals, as it is gathered from rows of any layout. */
import { type Place, refusal } from "../../errors.js";
import { keyOfCode, perKmOfDigits } from "../../grid/mesh-code.js";
import { LIMITS } from "../../limits.js";
import { codeText } from "../values.js";

export interface OtherProjection {
  readonly name: string;
  /** As the user gave it. */
  readonly path: string;
  readonly perKm: number;
  /** For each year that was asked for and found: the people by cell key. */
  readonly years: ReadonlyMap<number, ReadonlyMap<number, number>>;
}

/** Rows of one cell in several files are different people, as on a prefecture's border. Within one file they are a fault. */
export class Collector {
  readonly years = new Map<number, Map<number, number>>();
  /** Every year that the files have, wanted or not. */
  readonly offered = new Set<number>();
  perKm = 0;
  isMlit = false;
  private file?: string;
  private inFile = new Set<number>();

  constructor(private readonly wanted: readonly number[]) {}

  wants(year: number): boolean {
    this.offered.add(year);
    return this.wanted.includes(year);
  }

  add(written: string, year: number, people: number, place: Place): void {
    const code = codeText(written);
    const key = keyOfCode(code);
    if (key < 0) throw refusal("compare.badCode", { code: written }, place);
    this.perKm ||= perKmOfDigits(code.length);
    if (perKmOfDigits(code.length) !== this.perKm) throw refusal("compare.mixedSizes", { code }, place);
    if (place.file !== this.file) [this.file, this.inFile] = [place.file, new Set()];
    const entry = key * this.wanted.length + this.wanted.indexOf(year);
    if (this.inFile.has(entry)) throw refusal("compare.cellTwice", { code, year }, place);
    if (this.inFile.add(entry).size > LIMITS.features * this.wanted.length)
      throw refusal("compare.tooManyCells", { most: LIMITS.features }, { file: place.file });
    const cells = this.years.get(year) ?? new Map<number, number>();
    this.years.set(year, cells.set(key, (cells.get(key) ?? 0) + people));
  }
}

/** The year of a column of totals: MLIT's `PTN_2030`, or a bare `2030`. */
export function yearOfColumn(heading: string): number | undefined {
  const match = /^(?:PTN_)?((?:19|20|21)\d\d)年?$/i.exec(heading.normalize("NFKC").trim());
  return match ? Number(match[1]) : undefined;
}
