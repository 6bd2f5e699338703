/** One area's entries as counts that leave nobody out: masked towns have what their totals leave over. */
import { located, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { SEXES } from "../../population/ages.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { addTo, sumOf } from "../../towns/groups.js";
import { addScaled, sumRows, type TownCount, type TownName } from "../../towns/table.js";
import { mapAll } from "../faults.js";
import { type CutEntry, peopleOf } from "./ages.js";
import { type IsDrawn, type Level, levelsOf } from "./levels.js";

interface Resolved {
  readonly counts: TownCount[];
  /** Masked towns whose people are in a total further up. */
  readonly masked: TownName[];
}

/** Towns may pass their area's total by this share, for rounding. */
const EXCESS = 0.001;

const nameOf = ({ entry, name }: Level): TownName => ({ code: entry.code, name });
const isPublished = ({ totals, entry }: Level): boolean =>
  totals !== undefined && entry.sexes.some((ages) => ages?.open.length === 0);
const allLevels = (levels: readonly Level[]): Level[] => levels.flatMap((level) => [level, ...allLevels(level.parts)]);

/** `name` is the area's, if its total row gives one. */
export function countsOf(
  entries: readonly CutEntry[],
  bands: number,
  isDrawn: IsDrawn,
  warn: Warn,
): { name: string; counts: TownCount[] } {
  const { whole, towns, sums } = levelsOf(withoutRepeats(entries, warn), isDrawn);
  if (sums.length > 0)
    warn(
      located(message("towns.takenForSums", { towns: sums.map(({ name }) => name) }), {
        file: sums[0].entry.place.file,
      }),
    );
  const even = new Float64Array(2 * bands).fill(1);
  const published = mapAll(towns.filter(isPublished), ({ entry, totals = [] }) => peopleOf(entry, totals, even));
  const givers = giversByReceiver(towns);
  const given = new Set([...givers.values()].flat());

  const resolve = (level: Level, pattern: Float64Array): Resolved => {
    if (given.has(level)) return { counts: [], masked: [] };
    const { entry, totals, parts } = level;
    const people = totals && peopleOf(entry, totals, pattern);
    const known = parts.filter(isPublished).map((part) => peopleOf(part.entry, part.totals ?? [], pattern));
    const left = people && parts.length > 0 && isPublished(level) ? leftOver(people, known) : pattern;
    const within = parts.map((part) => resolve(part, sum(left) > 0 ? left : pattern));
    const counts = within.flatMap((each) => each.counts);
    const hidden = [...within.flatMap(({ masked }) => masked), ...(givers.get(level) ?? []).map(nameOf)];
    if (!people) return { counts, masked: parts.length > 0 ? hidden : [nameOf(level)] };
    if (parts.length === 0)
      return { counts: [{ town: nameOf(level), hidden, people, households: entry.households }], masked: [] };
    const rest = leftOver(
      people,
      counts.map((count) => count.people),
    );
    const households =
      entry.households && Math.max(0, entry.households - sumOf(counts, (count) => count.households ?? 0));
    const town = hidden.length > 0 || level.name === "" ? undefined : nameOf(level);
    if (hidden.length > 0 || sum(rest) >= 0.5) counts.push({ town, hidden, people: rest, households });
    return { counts, masked: [] };
  };

  if (towns.length === 0) return { name: whole?.name ?? "", counts: [] };
  const root = { entry: (whole ?? towns[0]).entry, name: "", totals: whole?.totals, parts: [...towns] };
  const { counts, masked } = resolve(root, addScaled(sumRows(published, even.length), even, 1e-6));
  const [people, total] = [sumOf(counts, (count) => sum(count.people)), sum(whole?.totals ?? [Infinity])];
  if (whole && people > total * (1 + EXCESS) + 0.5)
    throw refusal("towns.exceedTotal", { people, total }, whole.entry.place);
  if (masked.length > 0) {
    warn(
      located(message("towns.maskedWithoutTotal", { towns: masked.map(({ name }) => name) }), {
        file: root.entry.place.file,
      }),
    );
    counts.push({ hidden: masked, people: new Float64Array(even.length) });
  }
  return { name: whole?.name ?? "", counts };
}

/** Each sex keeps its exact number, although unknown ages may have been spread differently in the parts. */
function leftOver(whole: Float64Array, parts: readonly Float64Array[]): Float64Array {
  const rest = addScaled(whole.slice(), sumRows(parts, whole.length), -1);
  const bands = whole.length / 2;
  for (const sex of SEXES) {
    const row = rest.subarray(sex * bands, (sex + 1) * bands);
    const total = sum(row);
    for (let band = 0; band < bands; band++) row[band] = Math.max(0, row[band]);
    const scale = total > 1e-6 ? ratio(total, sum(row)) : 0;
    for (let band = 0; band < bands; band++) row[band] *= scale;
  }
  return rest;
}

/** The census says which town has a masked town's people. */
function giversByReceiver(towns: readonly Level[]): Map<Level, Level[]> {
  const levels = allLevels(towns);
  const byCode = new Map(levels.map((level) => [level.entry.code, level]));
  const givers = new Map<Level, Level[]>();
  for (const level of levels) {
    if (level.totals || level.parts.length > 0 || !level.entry.receiver) continue;
    const { receiver: code } = level.entry;
    let receiver = byCode.get(code) ?? byCode.get(`${code.slice(0, 5)}00${code.slice(5)}`);
    if (receiver && !receiver.totals) receiver = byCode.get(receiver.entry.receiver);
    if (receiver?.totals) addTo(givers, receiver, level);
  }
  return givers;
}

/** A row that was pasted twice. */
function withoutRepeats(entries: readonly CutEntry[], warn: Warn): CutEntry[] {
  const seen = new Map<string, CutEntry[]>();
  const countsIn = ({ sexes }: CutEntry): string => JSON.stringify(sexes);
  return entries.filter((entry) => {
    const key = `${entry.code}\n${entry.name}`;
    const twin = seen
      .get(key)
      ?.slice(-3)
      .find((other) => countsIn(other) === countsIn(entry));
    addTo(seen, key, entry);
    if (twin && entry.name && !/計\s*$/.test(entry.name))
      warn(located(message("towns.repeatedRow", { town: entry.name, line: twin.place.line ?? 0 }), entry.place));
    return !twin;
  });
}
