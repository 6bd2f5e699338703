/** Sorts the tables' towns, the outlines and the links into their municipalities. */
import { InputError, located, refusal, type Warn } from "../errors.js";
import { message } from "../messages/message.js";
import { areaFinder, labelOf } from "../municipal/areas.js";
import { cityOf } from "../municipal/codes.js";
import { sum } from "../population/arithmetic.js";
import { addTo, groupBy, largest, sumOf } from "./groups.js";
import { historyOf, type TownHistory } from "./history.js";
import { codeKey, coreOf, smallAreaCode, townKey } from "./names.js";
import type { Outline } from "./outline.js";
import { commonEdges, namesIn, onEdges, type TownCount, type TownLink, type TownTable } from "./table.js";

/** A table is of one municipality if that has this share of the names that are found at all. */
const OF_ONE = 0.9;
const CENSUS_MONTH = 10;

export function historiesOf(
  given: readonly Outline[],
  tables: readonly TownTable[],
  links: readonly TownLink[],
  warn: Warn,
): TownHistory[] {
  const outlines = groupBy(withCodes(given, tables), ({ code }) => code);
  const codesOf = codeFinder([...outlines].map(([code, [first]]) => ({ code, name: first.municipality })));
  const homesOf = homeFinder([...outlines.values()].flat());
  const byHome = new Map<string, TownTable[]>();
  const outside = new Map<string, string>();
  for (const table of tables) {
    const codes =
      codesOf(table.code || table.name) ?? (table.code || table.name.match(/[市区町村]$/) ? [] : [...outlines.keys()]);
    const homes = byMunicipality(table.counts, codes.length > 0 || table.code ? codes : unnamed(outlines), homesOf);
    if (homes.size === 0) outside.set(table.code || table.name || table.file, labelOf(table) || table.file);
    for (const [code, counts] of homes) addTo(byHome, code, { ...table, counts });
  }
  if (byHome.size === 0) {
    const drawn = [...outlines].map(([code, [first]]) => labelOf({ code, name: first.municipality }));
    throw refusal("towns.noneDrawn", { counted: [...outside.values()], drawn }, { file: tables[0].file });
  }
  if (outside.size > 0) warn(message("towns.notDrawn", { areas: [...outside.values()] }));
  const histories = [...byHome.keys()].sort().map((code) => {
    const own = links.filter(({ area }) => !area || codesOf(area)?.includes(code));
    return historyOf(outlines.get(code) ?? [], oneForEachYear(byHome.get(code) ?? [], warn), own);
  });
  const used = new Set(histories.flatMap(({ usedLinks }) => usedLinks));
  for (const link of links)
    if (!used.has(link)) warn(located(message("towns.linkUnused", { from: link.from, to: link.to }), link));
  return histories;
}

/** The municipalities whose outlines do not say what they are called, which a table's name cannot rule out. */
function unnamed(outlines: ReadonlyMap<string, readonly Outline[]>): string[] {
  return [...outlines].filter(([, [first]]) => !first.municipality).map(([code]) => code);
}

function codeFinder(areas: readonly { code: string; name: string }[]): (text: string) => readonly string[] | undefined {
  const find = areaFinder(areas, { zoneOf: cityOf, onWiden: () => {} });
  const found = new Map<string, readonly string[] | undefined>();
  return (text) => {
    try {
      if (!found.has(text)) found.set(text, text ? find(text).codes : undefined);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      found.set(text, undefined);
    }
    return found.get(text);
  };
}

/** Outlines that do not say their municipality take it from the tables. */
function withCodes(outlines: readonly Outline[], tables: readonly TownTable[]): readonly Outline[] {
  if (outlines.every(({ code }) => code)) return outlines;
  const coded = tables.filter(({ code }) => code);
  const codes = new Set([...coded, ...outlines].map(({ code }) => code).filter(Boolean));
  const byName = new Map(
    coded.flatMap(({ code, counts }) => counts.flatMap(namesIn).map(({ name }) => [townKey(name), code] as const)),
  );
  return outlines.map((outline) => {
    const code = outline.code || (codes.size === 1 ? [...codes][0] : byName.get(townKey(outline.name)));
    if (!code) throw refusal("towns.noMunicipality", { town: outline.name });
    return { ...outline, code };
  });
}

/** The municipalities that have a town of a count's name or code. */
function homeFinder(outlines: readonly Outline[]): (count: TownCount) => readonly string[] {
  const homes = new Map<string, string[]>();
  for (const { code, key, name } of outlines) {
    for (const each of [codeKey(key), townKey(name), `${coreOf(townKey(name))}…`])
      if (!homes.get(each)?.includes(code)) addTo(homes, each, code);
  }
  return (count) => {
    const [{ code, name } = { code: "", name: "" }] = namesIn(count);
    const byCode = smallAreaCode(code) && homes.get(codeKey(code));
    return byCode || (homes.get(townKey(name)) ?? homes.get(`${coreOf(townKey(name))}…`) ?? []);
  };
}

/** A town whose name leaves a doubt belongs with the rows above it. */
function byMunicipality(
  counts: readonly TownCount[],
  codes: readonly string[],
  homesOf: (count: TownCount) => readonly string[],
): Map<string, readonly TownCount[]> {
  if (codes.length <= 1) return new Map(codes.map((code) => [code, counts]));
  const allowed = new Set(codes);
  const homes = counts.map((count) => homesOf(count).filter((code) => allowed.has(code)));
  const [main, votes] = largest(groupBy(homes.flat(), String), ([, own]) => own.length) ?? ["", []];
  const found = homes.filter(({ length }) => length > 0).length;
  if (found < counts.length / 2) return new Map();
  if (votes.length >= OF_ONE * found) return new Map([[main, counts]]);
  let current = homes.find(({ length }) => length === 1)?.[0] ?? main;
  const chosen = homes.map((own) => {
    if (own.length > 0 && !own.includes(current)) current = own[0];
    return current;
  });
  return new Map(
    [...groupBy(counts.keys(), (at) => chosen[at])].map(([code, own]) => [code, own.map((at) => counts[at])]),
  );
}

/** Of a year's dates, the one nearest the month of the newest table, so that the years are whole. */
function oneForEachYear(tables: readonly TownTable[], warn: Warn): TownTable[] {
  const monthOf = ({ month }: TownTable): number => month ?? CENSUS_MONTH;
  const wanted = monthOf(largest(tables, (table) => 12 * table.year + monthOf(table)) as TownTable);
  return [...groupBy(tables, ({ year }) => year)]
    .sort(([a], [b]) => a - b)
    .map(([year, own]) => {
      const month = monthOf(largest(own, (table) => -Math.abs(monthOf(table) - wanted)) as TownTable);
      if (own.some((table) => monthOf(table) !== month)) warn(message("towns.oneDateAYear", { year, month }));
      return joinTables(own.filter((table) => monthOf(table) === month));
    });
}

/** Tables of one date are parts of the municipality, or else tell of the same people twice. */
function joinTables(tables: readonly TownTable[]): TownTable {
  const keyOf = ({ town }: TownCount): string => (town ? `${town.code} ${townKey(town.name)}` : "");
  const kept: { table: TownTable; byKey: Map<string, TownCount> }[] = [];
  for (const table of tables.toSorted((a, b) => b.edges.length - a.edges.length)) {
    const byKey = new Map(table.counts.map((count) => [keyOf(count), count]));
    const twin = kept.find(
      (other) => [...byKey.keys()].filter((key) => key && other.byKey.has(key)).length > byKey.size / 2,
    );
    if (!twin) {
      kept.push({ table, byKey });
      continue;
    }
    const [people, others] = [table, twin.table].map(({ counts }) => sumOf(counts, (count) => sum(count.people)));
    if (Math.abs(people - others) >= 0.5)
      throw refusal(
        "towns.disagree",
        { year: table.year, other: twin.table.file, people, others },
        { file: table.file },
      );
    const counts = twin.table.counts.map((count) => ({
      ...count,
      households: count.households ?? byKey.get(keyOf(count))?.households,
    }));
    twin.table = { ...twin.table, counts };
  }
  const edges = commonEdges(kept.map(({ table }) => table));
  const counts = kept.flatMap(({ table }) =>
    table.counts.map((count) => ({ ...count, people: onEdges(count.people, table.edges, edges) })),
  );
  return { ...kept[0].table, edges, counts };
}
