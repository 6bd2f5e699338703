/** Cells that one year's tables give more than once: the same people again, or another prefecture's part of the cell. */
import { type InputError, refusal, type Warn } from "../../errors.js";
import { codeOfKey } from "../../grid/mesh-code.js";
import { message } from "../../messages/message.js";
import { sharedCopy } from "../../population/shared.js";
import type { MeshTable } from "./table.js";

/** Prefectures share only their border cells, and hardly ever have the same counts in one. */
const BORDER_SHARE = 0.25;

const isSquare = ({ area }: MeshTable): boolean => area?.length === 4;
export const isPrefecture = ({ area }: MeshTable): boolean => area?.length === 2;

/** Tables whose rows can be added up without counting anyone twice. The order of `tables` does not matter. */
export function withoutOverlaps(
  tables: readonly MeshTable[],
  detail: (table: MeshTable) => number,
  warn: Warn,
): MeshTable[] {
  // A square holds everyone in its cells, so it goes first; then the table with more detail.
  const ranked = tables.toSorted(
    (a, b) => Number(isSquare(b)) - Number(isSquare(a)) || detail(b) - detail(a) || (a.file < b.file ? -1 : 1),
  );
  const kept: MeshTable[] = [];
  for (const whole of ranked) {
    for (let table of splitRepeats(whole)) {
      for (const other of kept) table = lessOverlap(table, other, whole.keys.length, warn);
      if (table.keys.length > 0) kept.push(table);
    }
  }
  return kept;
}

export function select(table: MeshTable, keep: (value: number, at: number) => boolean): MeshTable {
  return {
    ...table,
    keys: sharedCopy(Int32Array, table.keys.filter(keep)),
    rows: sharedCopy(Int32Array, table.rows.filter(keep)),
  };
}

/** Each cell's first row, then the second rows, and so on: files joined by hand repeat their border cells. */
function* splitRepeats(table: MeshTable): Generator<MeshTable> {
  let rest = table;
  // At most four prefectures meet in a cell, and each may have been pasted twice.
  for (let round = 0; ; round++) {
    const { keys } = rest;
    let repeat = 1;
    while (repeat < keys.length && keys[repeat] !== keys[repeat - 1]) repeat++;
    if (repeat >= keys.length) return yield rest;
    if (!table.tableId || round === 8) throw clash(rest, repeat, rest, repeat - 1, true);
    yield select(rest, (_, at) => at === 0 || keys[at] !== keys[at - 1]);
    rest = select(rest, (_, at) => at > 0 && keys[at] === keys[at - 1]);
  }
}

function lessOverlap(table: MeshTable, kept: MeshTable, tableSize: number, warn: Warn): MeshTable {
  const sameFile = table.file === kept.file;
  const apart = table.area !== kept.area && [isSquare, isPrefecture].some((isKind) => isKind(table) && isKind(kept));
  if (apart && isPrefecture(table)) return table;
  const pairs = commonCells(table, kept);
  if (pairs.size === 0) return table;
  const excess = ([at, other]: [number, number], sex: number): number =>
    table.totals[2 * table.rows[at] + sex] - kept.totals[2 * kept.rows[other] + sex];
  const differing = [...pairs].filter((pair) => excess(pair, 0) !== 0 || excess(pair, 1) !== 0);
  const where = { cells: pairs.size, file: table.file, other: sameFile ? "" : kept.file };
  const partOfKept =
    !sameFile &&
    isSquare(kept) &&
    !isSquare(table) &&
    differing.every((pair) => excess(pair, 0) <= 0 && excess(pair, 1) <= 0);
  if (differing.length === 0 || partOfKept) {
    warn(message("meshTable.countedOnce", where));
    return select(table, (_, at) => !pairs.has(at));
  }
  const likeBorder =
    pairs.size <= BORDER_SHARE * Math.min(tableSize, kept.keys.length) &&
    pairs.size - differing.length <= BORDER_SHARE * pairs.size;
  const sameArea = !sameFile && table.area !== undefined && table.area === kept.area;
  if (likeBorder && table.tableId && kept.tableId && !isSquare(kept) && !sameArea) {
    warn(message("meshTable.borderCells", where));
    return table;
  }
  throw clash(table, differing[0][0], kept, differing[0][1], false);
}

/** Positions in `table` → positions in `other`. */
function commonCells({ keys }: MeshTable, { keys: others }: MeshTable): Map<number, number> {
  const pairs = new Map<number, number>();
  if (keys[0] > others[others.length - 1] || others[0] > keys[keys.length - 1]) return pairs;
  for (let at = 0, other = 0; at < keys.length && other < others.length; ) {
    if (keys[at] < others[other]) at++;
    else if (keys[at] > others[other]) other++;
    else pairs.set(at++, other++);
  }
  return pairs;
}

function clash(table: MeshTable, at: number, other: MeshTable, otherAt: number, isRepeat: boolean): InputError {
  const values = {
    code: String(codeOfKey(table.keys[at], table.perKm)),
    line: other.lines[other.rows[otherAt]],
    other: other.file,
    isRepeat,
  };
  return refusal("meshTable.cellTwice", values, { file: table.file, line: table.lines[table.rows[at]] });
}
