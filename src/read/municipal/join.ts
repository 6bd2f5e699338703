/** Several tables of one date as one, with mergers applied and nobody counted twice. */
import { refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { cityOf, NATION } from "../../municipal/codes.js";
import {
  addPeople,
  areaLabel,
  isoDate,
  type MunicipalTable,
  regroup,
  sharedAges,
  withAges,
} from "../../municipal/table.js";
import type { Mergers } from "../../municipal/zones.js";
import { sum } from "../../population/arithmetic.js";
import { finestAreas } from "./levels.js";

interface Part extends MunicipalTable {
  /** The codes, as written, that went into an area. */
  origins(code: string): string[];
}

function merged(table: MunicipalTable, mergers: Mergers, warn: Warn): Part {
  const areas = finestAreas(table, warn);
  const today = (code: string): string => mergers.get(code) ?? code;
  const codes = new Set([...areas.keys()].map(today));
  // A town that later joined a city belongs to no ward of this table, so that city stays whole.
  const target = (code: string): string => (codes.has(cityOf(today(code))) ? cityOf(today(code)) : today(code));
  return {
    ...regroup({ ...table, areas }, target),
    origins: (code) => [...areas.keys()].filter((origin) => target(origin) === code),
  };
}

/** Whether two tables have the same people in an area, as far as the ages of both can tell. */
function agreement(a: Part, b: Part): (code: string) => boolean {
  const [first, second] = [a, b].map((part) => withAges(part, sharedAges([a, b])).areas);
  return (code) => {
    const other = second.get(code) ?? [];
    return first.get(code)?.every((count, index) => Math.abs(count - other[index]) <= 0.51) ?? false;
  };
}

/** `part` without the areas that `earlier` has already. An area in both must have the same people. */
function beyond(part: Part, earlier: Part): Part {
  const shared = [...part.areas.keys()].filter((code) => earlier.areas.has(code));
  if (shared.length === 0) return part;
  const agree = agreement(part, earlier);
  const areas = new Map(part.areas);
  for (const code of shared) {
    if (agree(code)) areas.delete(code);
    // Different places that merged later are added up.
    else if (part.origins(code).some((origin) => earlier.origins(code).includes(origin))) {
      const [here, there] = [part, earlier].map((each) => sum(each.areas.get(code) ?? []));
      throw refusal(
        "municipalTable.disagree",
        { other: earlier.file, area: areaLabel(part, code), date: isoDate(part.date), here, there },
        { file: part.file },
      );
    }
  }
  return { ...part, areas };
}

/** Beside a table of its parts, one of the nation alone adds nobody, and must not coarsen their ages. */
function withoutNation(tables: readonly MunicipalTable[]): readonly MunicipalTable[] {
  const rest = tables.filter(({ areas }) => areas.size > 1 || !areas.has(NATION));
  return rest.length > 0 ? rest : tables;
}

export function joinTables(tables: readonly MunicipalTable[], mergers: Mergers, warn: Warn): MunicipalTable {
  const parts: Part[] = [];
  // The finest ages go first, so that a coarser copy of the same people costs nothing.
  for (const table of withoutNation(tables).toSorted((a, b) => b.ages.length - a.ages.length)) {
    const part = parts.reduce(beyond, merged(table, mergers, warn));
    if (part.areas.size > 0 || parts.length === 0) parts.push(part);
  }
  const { date, scope, projected, sexless } = parts[0];
  const ages = sharedAges(parts);
  const files = [...new Set(parts.map((part) => part.file))];
  const file = [...files.slice(0, 3), ...(files.length > 3 ? ["…"] : [])].join(", ");
  if (parts[0].ages.length > ages.length) {
    warn(message("municipalTable.agesDiffer", { date: isoDate(date), file }));
  }
  const areas = new Map<string, Float64Array>();
  for (const part of parts) for (const [code, people] of withAges(part, ages).areas) addPeople(areas, code, people);
  const joined = {
    file,
    date,
    scope,
    projected,
    ...(sexless && { sexless }),
    ages,
    areas,
    names: new Map(tables.flatMap(({ names }) => [...names])),
  };
  return parts.length > 1 ? { ...joined, areas: finestAreas(joined, warn) } : joined;
}
