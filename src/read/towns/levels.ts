/** Tells towns from their subtotals, so that nobody is counted twice. */
import { sum } from "../../population/arithmetic.js";
import { addTo, groupBy, largest, sumOf } from "../../towns/groups.js";
import { smallAreaCode, stemOf, townKey } from "../../towns/names.js";
import { normalize } from "../values.js";
import { type CutEntry, totalsOf } from "./ages.js";

export interface Level {
  readonly entry: CutEntry;
  /** Without the marks of a subtotal or of a row within another. */
  readonly name: string;
  /** Men and women, unless they are masked. */
  readonly totals?: readonly number[];
  readonly parts: Level[];
}

const WITHIN = /^\s*([#＃]|[(（]?(うち|再掲)[)）]?\s+|[(（](うち|再掲)[)）])\s*/;
const TOTAL =
  /[\s_]*[(（【[<＜*＊]*\s*((大字|町|地区)?(合\s*計|総\s*合?計|小\s*計|総\s*数)|(?<=[(（])(大字|町)?計|(?<!時)計|^全[市区町村体域]域?|^市内全域|totals?|^all)\s*[)）】\]>＞*＊]*\s*$/i;
/** A row is the whole area's if it has nearly all the people of the others. */
const NEARLY_ALL = 0.9;

const everyone = ({ totals }: Level): number => sum(totals ?? []);

/** Whether a name has an outline. */
export type IsDrawn = (name: string) => boolean;

export interface Levels {
  /** The area's own row, if it has one. */
  readonly whole?: Level;
  /** The towns under it, each with its 丁目 or 字. */
  readonly towns: readonly Level[];
  /** The rows that only their counts show to be subtotals. */
  readonly sums: readonly Level[];
}

export function levelsOf(entries: readonly CutEntry[], isDrawn: IsDrawn): Levels {
  const subtotals = new Set<Level>();
  const top: Level[] = [];
  for (const entry of entries) {
    const unmarked = entry.name.replace(WITHIN, "");
    const name = isDrawn(unmarked) ? unmarked : unmarked.replace(TOTAL, "");
    const level: Level = { entry, name, totals: totalsOf(entry), parts: [] };
    if (WITHIN.test(entry.name)) (top.at(-1)?.parts ?? top).push(level);
    else {
      top.push(level);
      if (name !== entry.name || (!name && !smallAreaCode(entry.code)) || isArea(entry)) subtotals.add(level);
    }
  }
  const plain = nestByName(nestByCode(top), subtotals).filter((level) => !subtotals.has(level));
  const stated = largest(subtotals, everyone);
  const addsUp = stated && Math.abs(sumOf(plain, everyone) - everyone(stated)) < 0.5;
  const isCensus = entries.some(({ code }) => smallAreaCode(code));
  const { towns, sums } = addsUp || isCensus ? { towns: plain, sums: [] } : withoutSums(plain, isDrawn);
  const candidate = largest([...subtotals, ...sums], everyone);
  const isOnly = subtotals.size === 1 && candidate === stated && /^$|[市区町村]$/.test(stated?.name ?? "");
  const isWhole = candidate?.totals && (isOnly || everyone(candidate) >= NEARLY_ALL * sumOf(towns, everyone));
  return { whole: isWhole ? candidate : undefined, towns, sums };
}

/** A town may be called like its municipality, so 町 and 村 are left to the sums. */
function isArea({ name, areaName }: CutEntry): boolean {
  return /[市区]$/.test(name) && normalize(name) === normalize(areaName);
}

/** The census's code of a 丁目 starts with that of its town. */
function nestByCode(levels: readonly Level[]): Level[] {
  const byCode = new Map(levels.map((level) => [level.entry.code, level]));
  return levels.filter((level) => {
    const { code } = level.entry;
    const parent = code.length === 11 && smallAreaCode(code) ? byCode.get(code.slice(0, 9)) : undefined;
    parent?.parts.push(level);
    return !parent;
  });
}

/** `本町` above `本町1丁目` is their subtotal if it is called one or has their people. Otherwise it is a town beside them. */
function nestByName(levels: readonly Level[], subtotals: Set<Level>): Level[] {
  const families = new Map<string, Level[]>();
  for (const level of levels) {
    const key = townKey(level.name);
    const parent = /^(.+?)字./.exec(level.name.replace("大字", ""))?.[1];
    if (!subtotals.has(level) && (parent || stemOf(key) !== key))
      addTo(families, parent ? townKey(parent) : stemOf(key), level);
  }
  const namesakes = groupBy(levels, ({ name }) => townKey(name));
  const nested = new Set<Level>();
  for (const [key, family] of families) {
    const own = namesakes.get(key) ?? [];
    const subtotal = own.find((level) => subtotals.has(level));
    const parts = subtotal ? [...family, ...own.filter((level) => !subtotals.has(level))] : family;
    const parent =
      subtotal ??
      own.find((level) => level.parts.length === 0 && !smallAreaCode(level.entry.code) && isSumOf(level, parts));
    if (!parent || parts.some((part) => nested.has(part))) continue;
    subtotals.delete(parent);
    parent.parts.push(...parts);
    for (const part of parts) nested.add(part);
  }
  return levels.filter((level) => !nested.has(level));
}

function isSumOf(whole: Level, parts: readonly Level[]): boolean {
  const { totals, entry } = whole;
  if (!totals || everyone(whole) === 0) return false;
  const gaps = totals.map((total, sex) => total - sumOf(parts, (part) => part.totals?.[sex] ?? 0));
  const masked = parts.filter((part) => !part.totals).length;
  if (masked > 0) return masked < parts.length && gaps.every((gap) => gap >= 0) && sum(gaps) < everyone(whole) / 10;
  const agesAgree = entry.sexes.every((ages, sex) => {
    const own = parts.map((part) => part.entry.sexes[sex]);
    if (!ages || [ages, ...own].some((each) => !each || each.open.length > 0)) return true;
    return ages.known.every((people, band) => Math.abs(people - sumOf(own, (each) => each?.known[band] ?? 0)) < 0.5);
  });
  return agesAgree && gaps.every((gap) => Math.abs(gap) < 0.5);
}

/** With fewer people or ages than these, a row equals the sum of its neighbours by chance. */
const LEAST_FOR_SUM = 100;

/**
 * Finds each row that is the sum of those just before or after it, such as a district's or the city's.
 * Where the district has an outline and its towns have none, it is the district that is kept.
 */
function withoutSums(levels: readonly Level[], isDrawn: IsDrawn): { towns: Level[]; sums: Level[] } {
  const running = [0];
  for (const level of levels) running.push(running[running.length - 1] + Math.round(everyone(level)));
  const positions = new Map(running.map((people, at) => [people, at]));
  const [sums, dropped] = [[] as Level[], new Set<Level>()];
  for (const [at, level] of levels.entries()) {
    const people = Math.round(everyone(level));
    if (people < LEAST_FOR_SUM) continue;
    const hasAges = (level.entry.sexes.find(Boolean)?.known.length ?? 0) > 1;
    const run = [
      levels.slice(at + 1, positions.get(running[at + 1] + people) ?? 0),
      levels.slice(positions.get(running[at] - people) ?? at, at),
    ].find(
      (own) =>
        own.filter(everyone).length >= (hasAges ? 2 : 3) &&
        isSumOf(
          level,
          own.filter(({ totals }) => totals),
        ),
    );
    if (!run) continue;
    if (!isDrawn(level.name)) sums.push(level);
    else if (!run.some(({ name }) => isDrawn(name))) for (const part of run) dropped.add(part);
  }
  for (const level of sums) dropped.add(level);
  if (dropped.size === 0) return { towns: [...levels], sums };
  const rest = withoutSums(
    levels.filter((level) => !dropped.has(level)),
    isDrawn,
  );
  return { towns: rest.towns, sums: [...sums, ...rest.sums] };
}
