/** Opens a .meshpop file. Only its header and its cells' keys are read at once. */

import { closeSync, fstatSync, openSync } from "node:fs";
import { explainFileError } from "../../errors.js";
import { gridOf, lowerBound, type Range } from "../../grid/grid.js";
import { type CellFacts, MASK_SIDE, type MappedResult, peopleReader } from "../../mesh/result.js";
import { type Header, type Provenance, peopleSection, unpackShape } from "../../stored/layout.js";
import { checkYear } from "../../stored/years.js";
import { damagedResult, readHeader } from "./header.js";
import { SectionReader } from "./sections.js";

export interface StoredResult extends MappedResult {
  readonly provenance: Provenance;
  /** For `readStored` in a worker. */
  readonly source: { readonly file: string; readonly fd: number };
  close(): void;
}

type Sections = (name: string) => SectionReader;

export function openStored(path: string): StoredResult {
  let fd: number | undefined;
  try {
    fd = openSync(path, "r");
    return readStored(path, fd);
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    throw explainFileError(error, path);
  }
}

/** Reads a file that is open already, as a worker does. */
export function readStored(file: string, fd: number): StoredResult {
  const header = readHeader(file, fd, fstatSync(fd).size);
  const { info } = header;
  const readers = new Map(
    header.sections.map((each) => [each.name, new SectionReader(file, fd, header.pageBytes, each)]),
  );
  let isOpen = true;
  const section: Sections = (name) => {
    if (!isOpen) throw new Error(`${file} is closed.`);
    const reader = readers.get(name);
    if (!reader) throw damagedResult(file, `it has no ${name}`);
    return reader;
  };
  const grid = gridOf(wholeInts(section("keys")), header.perKm);
  const people = peopleReader(info, (year, target, first) => section(peopleSection(year)).read(target, first));
  let maskCells: Int32Array | undefined;
  return {
    info,
    grid,
    provenance: provenanceOf(header),
    source: { file, fd },
    facts: (cells) => readFacts(section, cells),
    people(year, cells) {
      checkYear(info, year, file);
      return people(year, cells);
    },
    landMask(cell) {
      maskCells ??= wholeInts(section("mask_cells"));
      const index = lowerBound(maskCells, cell);
      if (maskCells[index] !== cell) return undefined;
      return section("masks").read(new Uint8Array(MASK_SIDE ** 2), index * MASK_SIDE ** 2);
    },
    outline(zone) {
      const [from, to] = section("outline_starts").read(new Int32Array(2), zone);
      return unpackShape(section("outlines").read(new Int32Array(to - from), from));
    },
    close() {
      if (isOpen) closeSync(fd);
      isOpen = false;
    },
  };
}

function wholeInts(reader: SectionReader): Int32Array {
  return reader.read(new Int32Array(Math.floor(reader.section.bytes / 4)));
}

function provenanceOf({ provenance }: Header): Provenance {
  return {
    ...provenance,
    inputs: provenance.inputs.map(({ year, ...input }) => (year ? { ...input, year } : input)),
    settings: JSON.parse(provenance.settings || "{}"),
  };
}

function readFacts(section: Sections, { from, to }: Range): CellFacts {
  const count = to - from;
  const starts = section("zone_starts").read(new Int32Array(count + 1), from);
  const first = starts[0];
  for (let cell = 0; cell <= count; cell++) starts[cell] -= first;
  return {
    imputed: section("imputed").read(new Uint8Array(count), from),
    land: section("land").read(new Float32Array(count), from),
    zoneErrors: section("zone_errors").read(new Float32Array(count), from),
    zones: {
      starts,
      indexes: section("zone_indexes").read(new Int32Array(starts[count]), first),
      shares: section("zone_shares").read(new Float64Array(starts[count]), first),
    },
  };
}
