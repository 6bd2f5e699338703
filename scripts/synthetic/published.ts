/** Synthetic people and outlines in the layouts that e-Stat and MLIT publish. */
import { zipSync } from "fflate";
import { codeOfKey, squareOf } from "../../src/grid/mesh-code.js";
import { boxOfShape } from "../../src/grid/shape.js";
import { ageLabel, bandsAt, fiveYearEdges, SEX_NAMES, SEXES } from "../../src/population/ages.js";
import { sum } from "../../src/population/arithmetic.js";

/** 0–4 to 95+, as in e-Stat's five-year tables. */
export const CLASSES = 20;
/** A cell with fewer people has its ages folded into another's. */
const FEWEST_SHOWN = 8;

export interface Cell {
  readonly key: number;
  readonly people: ArrayLike<number>;
}

export interface Town {
  readonly code: string;
  readonly name: string;
  /** One closed, clockwise ring for each island. */
  readonly rings: readonly Float64Array[];
}

const CP932 = new Map<string, number[]>();

export function encodeCp932(text: string): Buffer {
  if (CP932.size === 0) {
    const decoder = new TextDecoder("shift_jis");
    for (let pair = 0xeaff; pair >= 0x8140; pair--)
      CP932.set(decoder.decode(Uint8Array.of(pair >> 8, pair)), [pair >> 8, pair & 255]);
  }
  return Buffer.from(
    text.replace(/\P{ASCII}/gu, (character) => String.fromCharCode(...(CP932.get(character) ?? [63]))),
    "latin1",
  );
}

export function zipOf(files: Record<string, Uint8Array>): Uint8Array {
  return zipSync(files, { mtime: new Date(2000, 0, 1) });
}

/** One zip for each first-level square, by file name. */
export function* meshZips(
  table: string,
  perKm: number,
  cells: readonly Cell[],
): Generator<[name: string, zip: Uint8Array]> {
  const bySquare = new Map<number, Cell[]>();
  for (const cell of cells.filter(({ people }) => sum(people) > 0)) {
    const square = squareOf(cell.key, perKm);
    bySquare.get(square)?.push(cell) ?? bySquare.set(square, [cell]);
  }
  for (const [square, own] of bySquare) {
    const stem = `tbl${table}${"SHQE"[Math.log2(perKm)]}${square}`;
    const rows = own
      .map(({ key, people }) => ({ code: codeOfKey(key, perKm), people }))
      .sort((a, b) => a.code - b.code);
    yield [`${stem}.zip`, zipOf({ [`${stem}.txt`]: encodeCp932(meshTable(table, rows)) })];
  }
}

function meshTable(table: string, cells: readonly { code: number; people: ArrayLike<number> }[]): string {
  const fullWidth = (text: string): string =>
    text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
  const ages = bandsAt(fiveYearEdges(CLASSES)).map(({ from, to }) =>
    fullWidth(to === Infinity ? `${from}歳以上` : `${from}～${to - 1}歳`),
  );
  const labels = [
    "人口（総数）",
    "人口（総数）　男",
    "人口（総数）　女",
    ...ages.flatMap((age) => ["総数", "男", "女"].map((sex) => `${age}人口　${sex}`)),
  ];
  const lines = [
    `KEY_CODE,HTKSYORI,HTKSAKI,GASSAN,${labels.map((_, index) => table + String(index + 1).padStart(3, "0"))}`,
    `,,,,${labels.map((label) => `　${label}`)}`,
  ];
  const lastShown = cells.findLastIndex(({ people }) => sum(people) >= FEWEST_SHOWN);
  const totals = ({ people }: (typeof cells)[number]): number[] => [
    sum(people),
    sum(people, 0, CLASSES),
    sum(people, CLASSES),
  ];
  let folded: typeof cells = [];
  for (const [index, cell] of cells.entries()) {
    if (index < lastShown && sum(cell.people) < FEWEST_SHOWN) {
      folded = [...folded, cell];
      continue;
    }
    for (const hidden of folded)
      lines.push(`${hidden.code},2,${cell.code},,${totals(hidden)}${",*".repeat(3 * CLASSES)}`);
    const count = (column: number): number =>
      folded.reduce((people, hidden) => people + hidden.people[column], cell.people[column]);
    const byAge = ages.map((_, age) => [count(age) + count(CLASSES + age), count(age), count(CLASSES + age)]);
    lines.push(
      `${cell.code},${Math.sign(folded.length)},,${folded.map(({ code }) => code).join(";")},${totals(cell)},${byAge}`,
    );
    folded = [];
  }
  return `${lines.join("\r\n")}\r\n`;
}

/** The plain municipal table, to 90+. `years` holds each year's people by code. */
export function municipalTable(years: ReadonlyMap<number, ReadonlyMap<string, ArrayLike<number>>>): string {
  const lines = ["code,year,sex,age,population"];
  for (const [year, towns] of years) {
    for (const [code, people] of towns) {
      for (const sex of SEXES) {
        for (const band of bandsAt(fiveYearEdges(CLASSES - 1))) {
          const count = sum(people, sex * CLASSES + band.from / 5, sex * CLASSES + Math.min(CLASSES, band.to / 5));
          lines.push(`${code},${year},${SEX_NAMES[sex]},${ageLabel(band)},${Math.round(10 * count) / 10}`);
        }
      }
    }
  }
  return `${lines.join("\n")}\n`;
}

const JGD2011 =
  'GEOGCS["GCS_JGD_2011",DATUM["D_JGD_2011",SPHEROID["GRS_1980",6378137.0,298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';

/** The files of an N03 Shapefile, with a row for each island. */
export function shapefileOf(stem: string, towns: readonly Town[]): Record<string, Buffer> {
  const islands = towns.flatMap(({ rings, ...town }) => rings.map((points) => ({ ...town, points, hole: false })));
  const putBox = (bytes: Buffer, at: number, shape: typeof islands): void => {
    for (const [side, degrees] of Object.values(boxOfShape(shape)).entries())
      bytes.writeDoubleLE(degrees, at + 8 * side);
  };
  const withHeader = (parts: Buffer[]): Buffer => {
    const bytes = Buffer.concat([Buffer.alloc(100), ...parts]);
    bytes.writeInt32BE(9994, 0);
    bytes.writeInt32BE(bytes.length / 2, 24);
    bytes.writeInt32LE(1000, 28);
    bytes.writeInt32LE(5, 32);
    putBox(bytes, 36, islands);
    return bytes;
  };
  const [records, index]: Buffer[][] = [[], []];
  let offset = 100;
  for (const [number, island] of islands.entries()) {
    const head = Buffer.alloc(56);
    head.writeInt32BE(number + 1, 0);
    head.writeInt32BE(24 + island.points.byteLength / 2, 4);
    head.writeInt32LE(5, 8);
    putBox(head, 12, [island]);
    head.writeInt32LE(1, 44);
    head.writeInt32LE(island.points.length / 2, 48);
    records.push(head, Buffer.from(island.points.buffer));
    const entry = Buffer.from(head.subarray(0, 8));
    entry.writeInt32BE(offset / 2, 0);
    index.push(entry);
    offset += head.length + island.points.byteLength;
  }
  const dbf = dbfOf(
    ["N03_001", "N03_004", "N03_007"],
    islands.map(({ name, code }) => ["合成県", name, code]),
  );
  return {
    [`${stem}.shp`]: withHeader(records),
    [`${stem}.shx`]: withHeader(index),
    [`${stem}.dbf`]: dbf,
    [`${stem}.prj`]: Buffer.from(JGD2011),
  };
}

function dbfOf(fields: readonly string[], rows: readonly string[][]): Buffer {
  const width = 20;
  const header = Buffer.alloc(33 + 32 * fields.length);
  header.set([3, 100, 1, 1]);
  header.writeInt32LE(rows.length, 4);
  header.writeInt16LE(header.length, 8);
  header.writeInt16LE(1 + width * fields.length, 10);
  for (const [index, name] of fields.entries()) {
    header.write(`${name.padEnd(11, "\0")}C`, 32 + 32 * index);
    header[48 + 32 * index] = width;
  }
  header[header.length - 1] = 13;
  const padded = (text: string): Buffer => encodeCp932(text + " ".repeat(width)).subarray(0, width);
  return Buffer.concat([header, ...rows.flatMap((row) => [Buffer.from(" "), ...row.map(padded)]), Buffer.of(26)]);
}

/** A plain table of each cell's men, women and households, which are round parts of the ages that make them. */
export function householdTable(perKm: number, cells: readonly Cell[]): string {
  const rows = cells
    .filter(({ people }) => sum(people) > 0)
    .map(({ key, people }) => {
      const aged = (from: number, to = CLASSES): number =>
        sum(people, from, to) + sum(people, CLASSES + from, CLASSES + to);
      const types = [0.11 * aged(4), 0.12 * aged(13), 0.16 * aged(13), 0.7 * aged(0, 1)].map(Math.floor);
      const counts = [Math.max(1, Math.ceil(0.48 * aged(4))), types[0] + Math.floor(types[1] / 2), ...types.slice(1)];
      return [codeOfKey(key, perKm), sum(people, 0, CLASSES), sum(people, CLASSES), ...counts].join();
    });
  const types = ["single", "elderly_single", "elderly_couple", "with_small_child"].map((type) => `households_${type}`);
  return `${[["mesh", "male", "female", "households", ...types].join(), ...rows.sort()].join("\n")}\n`;
}
