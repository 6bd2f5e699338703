/** Opens a .meshpop file. Only its header and its cells' keys are read at once. */

import { closeSync, fstatSync, openSync } from "node:fs";
import { explainFileError } from "../../errors.js";
import { gridOf, lowerBound, type Range } from "../../grid/grid.js";
import type { Shape } from "../../grid/shape.js";
import type { Language } from "../../messages/language.js";
import { message } from "../../messages/message.js";
import type { District, Districts } from "../../result/districts.js";
import { peopleQuantity } from "../../result/quantity.js";
import { resultOf } from "../../result/reader.js";
import { type CellFacts, MASK_SIDE, type MappedResult, TREND } from "../../result/result.js";
import { type Header, type Provenance, unpackShape } from "../../stored/layout.js";
import { warningsIn } from "../../stored/warnings.js";
import { damagedResult, readHeader } from "./header.js";
import { packedRows, plainRows } from "./rows.js";
import { SectionReader, type Sections } from "./sections.js";

export interface StoredResult extends MappedResult {
  /** Its warnings are in English. */
  readonly provenance: Provenance;
  warningsIn(language: Language): string[];
  /** For `readStored` in a worker. */
  readonly source: { readonly file: string; readonly fd: number };
  close(): void;
}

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
    if (!reader) throw damagedResult(file, message("stored.noSection", { name }));
    return reader;
  };
  const grid = gridOf(section("keys").whole(Int32Array), header.perKm);
  const isFirstVersion = header.version === 1;
  const contents = isFirstVersion
    ? { info, grid, quantities: [peopleQuantity(info)], scenarios: [TREND] }
    : { info, grid, quantities: header.quantities, scenarios: header.scenarios };
  const store = isFirstVersion ? plainRows(contents, section) : packedRows(contents, header, section);
  let districts: Districts | undefined;
  return {
    ...resultOf(contents, (cells) => readFacts(section, cells), store, file),
    provenance: provenanceOf(header),
    warningsIn: (language) => warningsIn(header.provenance, language),
    source: { file, fd },
    landMask(cell) {
      const maskCells = section("mask_cells").ints();
      const index = lowerBound(maskCells, cell);
      if (maskCells[index] !== cell) return undefined;
      return section("masks").read(new Uint8Array(MASK_SIDE ** 2), index * MASK_SIDE ** 2);
    },
    outline: (zone) => readOutline(section, "outline", zone),
    districts() {
      if (readers.has("districts")) districts ??= readDistricts(section);
      return districts;
    },
    close() {
      if (isOpen) closeSync(fd);
      isOpen = false;
    },
  };
}

function readOutline(section: Sections, name: string, index: number): Shape {
  const [from, to] = section(`${name}_starts`).read(new Int32Array(2), index);
  return unpackShape(section(`${name}s`).read(new Int32Array(to - from), from));
}

function readDistricts(section: Sections): Districts {
  const list: Omit<District, "shape">[] = JSON.parse(Buffer.from(section("districts").whole(Uint8Array)).toString());
  return {
    list: list.map((district, index) => ({ ...district, shape: readOutline(section, "district_outline", index) })),
    weights: {
      starts: section("district_starts").whole(Int32Array),
      indexes: section("district_parts").whole(Int32Array),
      shares: section("district_shares").whole(Float64Array),
    },
  };
}

function provenanceOf({ provenance: { program, inputs, settings, warnings } }: Header): Provenance {
  return {
    program,
    inputs: inputs.map(({ year, ...input }) => (year ? { ...input, year } : input)),
    settings: JSON.parse(settings || "{}"),
    warnings,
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
