/** e-Stat publishes a census twice: five-year ages in one table, and broad ages with households in another. */
import type { Warn } from "../../errors.js";
import { hasPeopleButNoAges } from "../../mesh/census.js";
import { sharedCopy } from "../../population/shared.js";
import { isPrefecture, select, withoutOverlaps } from "./overlaps.js";
import type { MeshTable } from "./table.js";

const kindCount = ({ households }: MeshTable): number => Object.keys(households).length;

/** One census's tables with every person once, at the finest ages, and with every household once, in the most kinds. */
export function peopleAndHouseholds(
  given: readonly MeshTable[],
  warn: Warn,
): { tables: MeshTable[]; households: MeshTable[] } {
  const forPeople = [...given];
  const forHouseholds = [...given];
  for (const [broadAt, broad] of given.entries()) {
    if (kindCount(broad) === 0) continue;
    for (const [fineAt, fine] of given.entries()) {
      if (fine.edges.length <= broad.edges.length) continue;
      const twins = twinsIn(broad, fine);
      if (!twins) continue;
      forPeople[broadAt] = without(forPeople[broadAt], twins.keys);
      forPeople[fineAt] = withLinks(forPeople[fineAt], broad, twins);
      const poorer = kindCount(fine) > kindCount(broad) ? broadAt : fineAt;
      if (kindCount(fine) > 0) forHouseholds[poorer] = without(forHouseholds[poorer], twins.keys);
    }
  }
  const hasCells = ({ keys }: MeshTable): boolean => keys.length > 0;
  const tables = withoutOverlaps(forPeople.filter(hasCells), ({ edges }) => edges.length, warn);
  const counted = forHouseholds.filter((table) => hasCells(table) && kindCount(table) > 0);
  const areApart = counted.every((table) => tables.includes(table));
  return { tables, households: areApart ? counted : withoutOverlaps(counted, kindCount, () => {}) };
}

/** The cells that have the same men and women in two tables, sorted, and their rows in each. */
interface Twins {
  readonly keys: number[];
  readonly broadRows: number[];
  readonly fineRows: number[];
}

/** Undefined unless most of the cells that both tables have are twins. A few agree by chance along a border. */
function twinsIn(broad: MeshTable, fine: MeshTable): Twins | undefined {
  const [keys, others] = [broad.keys, fine.keys];
  if (keys[0] > others[others.length - 1] || others[0] > keys[keys.length - 1]) return undefined;
  if (broad.area !== fine.area && isPrefecture(broad) && isPrefecture(fine)) return undefined;
  const twins: Twins = { keys: [], broadRows: [], fineRows: [] };
  let common = 0;
  for (let at = 0, other = 0; at < keys.length && other < others.length; ) {
    if (keys[at] < others[other]) at++;
    else if (keys[at] > others[other]) other++;
    else {
      const [key, row, fineRow] = [keys[at], broad.rows[at++], fine.rows[other++]];
      common++;
      if (broad.totals[2 * row] !== fine.totals[2 * fineRow]) continue;
      if (broad.totals[2 * row + 1] !== fine.totals[2 * fineRow + 1]) continue;
      twins.keys.push(key);
      twins.broadRows.push(row);
      twins.fineRows.push(fineRow);
    }
  }
  return 2 * twins.keys.length > common ? twins : undefined;
}

function without(table: MeshTable, sortedKeys: readonly number[]): MeshTable {
  let next = 0;
  const kept = table.keys.map((key) => {
    while (sortedKeys[next] < key) next++;
    if (sortedKeys[next] !== key) return 1;
    next++;
    return 0;
  });
  return select(table, (_, at) => kept[at] === 1);
}

/** A table that has lost the links of its suppressed cells takes them from its companion. */
function withLinks(fine: MeshTable, broad: MeshTable, { broadRows, fineRows }: Twins): MeshTable {
  let receivers: Int32Array | undefined;
  for (const [at, row] of fineRows.entries()) {
    const receiver = broad.receivers[broadRows[at]];
    if (receiver === 0 || fine.receivers[row] !== 0 || !hasPeopleButNoAges(fine, row)) continue;
    receivers ??= sharedCopy(Int32Array, fine.receivers);
    receivers[row] = receiver;
  }
  return receivers ? { ...fine, receivers } : fine;
}
