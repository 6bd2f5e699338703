/** Published tables list areas beside their own parts. This keeps one level, so that nobody is counted twice. */
import { located, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { cityOf, countyOf, isAlwaysEmpty, isRegion, NATION, parentOf, prefectureOf } from "../../municipal/codes.js";
import { areaLabel } from "../../municipal/table.js";
import { sum } from "../../population/arithmetic.js";

interface Areas {
  readonly file: string;
  readonly areas: ReadonlyMap<string, Float64Array>;
  readonly names: ReadonlyMap<string, string>;
}

/** Wards where they make up their city, and the city where they do not. A table of prefectures keeps those. */
export function finestAreas(table: Areas, warn: Warn): Map<string, Float64Array> {
  const kept = new Map([...table.areas].filter(([code]) => !isRegion(code)));
  if (kept.size === 0) {
    const prefectures = [...table.areas].filter(([code]) => code !== NATION && code === prefectureOf(code));
    return new Map(prefectures.length > 0 ? prefectures : [...table.areas].filter(([code]) => code === NATION));
  }
  const empty = [...kept].filter(([code, people]) => isAlwaysEmpty(code) && sum(people) === 0).map(([code]) => code);
  for (const code of empty) kept.delete(code);
  if (empty.length > 0) warn(message("municipalTable.northernVillages", { codes: empty }));

  // Counties that have names were left out by those. A town's code can look like a county's, so the sum must agree.
  for (const [county, parts] of totalsBy(kept, (code) => (countyOf(code) === code ? undefined : countyOf(code)))) {
    const people = kept.get(county);
    if (people && !/[町村]$/.test(table.names.get(county) ?? "") && !isShort(sum(people), parts)) kept.delete(county);
  }
  for (const [parent, parts] of totalsBy(kept, parentOf)) {
    const people = kept.get(parent);
    if (!people) continue;
    const members = [...kept.keys()].filter((code) => parentOf(code) === parent);
    if (isShort(sum(people), parts)) {
      warn(
        located(message("municipalTable.partsExceed", { area: areaLabel(table, parent), people: sum(people), parts }), {
          file: table.file,
        }),
      );
    }
    // Tokyo's wards are municipalities, and stay even where the table has only some of them.
    if (cityOf(members[0]) !== parent || !isShort(parts, sum(people))) kept.delete(parent);
    else {
      for (const code of members) kept.delete(code);
      warn(
        located(message("municipalTable.wardsShort", { area: areaLabel(table, parent), people: sum(people), parts }), {
          file: table.file,
        }),
      );
    }
  }
  checkPrefectures(table, kept, warn);
  return kept;
}

/** Short by more than rounding explains. */
function isShort(people: number, whole: number): boolean {
  return people < whole - 20;
}

function totalsBy(areas: Areas["areas"], groupOf: (code: string) => string | undefined): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [code, people] of areas) {
    const group = groupOf(code);
    if (group) totals.set(group, (totals.get(group) ?? 0) + sum(people));
  }
  return totals;
}

/** A table's own prefecture rows show whether an area is missing or counted twice. */
function checkPrefectures(table: Areas, kept: Areas["areas"], warn: Warn): void {
  const gaps = [...totalsBy(kept, prefectureOf)].flatMap(([prefecture, people]) => {
    const row = table.areas.get(prefecture);
    if (!row || !(isShort(people, sum(row)) || isShort(sum(row), people))) return [];
    return [
      message("municipalTable.prefectureGap", { area: areaLabel(table, prefecture), people: sum(row), parts: people }),
    ];
  });
  if (gaps.length > 0) warn(located(message("municipalTable.prefectureGaps", { gaps }), { file: table.file }));
  const whole = undividedPrefectures([...table.areas.keys()]);
  if (whole.length > 0) {
    warn(located(message("municipalTable.undivided", { codes: whole }), { file: table.file }));
  }
}

/** The prefectures among `codes` that have none of their municipalities there. */
export function undividedPrefectures(codes: readonly string[]): string[] {
  const divided = new Set([NATION, ...codes.filter((code) => !isRegion(code)).map(prefectureOf)]);
  return codes.filter((code) => code === prefectureOf(code) && !divided.has(code));
}
