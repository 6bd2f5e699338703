/** What the text in the search box names: coordinates, named places or a mesh. */
import { InputError } from "../../errors.js";
import { boxOfShape } from "../../grid/shape.js";
import { boundsOf } from "../../map/ground.js";
import type { Language } from "../../messages/language.js";
import { codeOfArea, foldName, spellingsOf } from "../../municipal/areas.js";
import { wholeName } from "../../municipal/codes.js";
import { prefectureName } from "../../municipal/prefectures.js";
import { rounded } from "../../numbers.js";
import { readDegrees } from "../../read/coordinates.js";
import type { OtherNames } from "../../read/places/other-names.js";
import { checkedPoint } from "../../read/places/point.js";
import type { MappedResult } from "../../result/result.js";
import { townKey } from "../../towns/names.js";
import type { Found } from "../api.js";
import { MESH_ID } from "../api.js";
import { catalogueOf, type Entry, shapesOf } from "./catalogue.js";
import { boxOfMesh, cellsIn, isLargerThanCell, isNearResult } from "./mesh.js";
import { soundOf } from "./reading.js";

const MOST_FOUND = 30;
/** A county in front of a town, which the result may not know. */
const COUNTY = /^.+?郡(?=.+[町村]$)/;

interface Keyed {
  readonly entry: Entry;
  /** Its own names, written and by sound. */
  readonly keys: readonly string[];
  /** The same after the names of what it lies in. */
  readonly longKeys: readonly string[];
}

/** In Japan a latitude cannot be taken for a longitude, so either may come first. */
function findPoint(result: MappedResult, text: string): Found[] {
  const halves = text.replace(/^[(@]|\)$/g, "").split(/[\s,、/]+/);
  if (halves.length !== 2) return [];
  try {
    const [lat, lon] = halves.map((half) => readDegrees(half, {})).sort((one, other) => one - other);
    checkedPoint(lat, lon, "");
    const outside = !isNearResult(result.grid, [lon, lat]) || undefined;
    return [{ kind: "point", name: `${rounded(lat, 6)}, ${rounded(lon, 6)}`, bounds: [lon, lat, lon, lat], outside }];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function findMesh({ grid }: MappedResult, text: string): Found[] {
  const code = text.replace(/[-\s]/g, "");
  const box = boxOfMesh(code);
  if (!box) return [];
  const id = isLargerThanCell(code, grid) ? MESH_ID + code : undefined;
  const isInside = id ? cellsIn(grid, box).length > 0 : isNearResult(grid, [box.west, box.south]);
  return [{ kind: "mesh", name: code, id, bounds: boundsOf(box), outside: !isInside || undefined }];
}

function keyed(result: MappedResult, entry: Entry, others: OtherNames): Keyed {
  const { kind, code, name, within } = entry;
  const inWords = (texts: readonly string[]): string[] => texts.map((text) => soundOf(text) || foldName(text));
  const prefecture = prefectureName(code, "ja") ?? "";
  if (kind === "town") {
    const municipality = catalogueOf(result).get(code);
    return {
      entry,
      keys: [townKey(name), soundOf(name)],
      longKeys: spellingsOf(municipality ?? entry).map((each) => townKey(each) + townKey(name)),
    };
  }
  if (kind === "county") return { entry, keys: [foldName(name)], longKeys: [foldName(prefecture + name)] };
  const { county = "", readings = [] } = kind === "municipality" ? result.info.zones[entry.zones[0]] : {};
  const english = prefectureName(code, "en") ?? "";
  const keys = inWords([name, ...readings, ...(others.get(code) ?? []), ...(within.length === 0 ? [english] : [])]);
  return {
    entry,
    keys,
    longKeys: [
      ...spellingsOf(entry),
      ...inWords([county + name, prefecture + county + name, english]),
      foldName(english + name),
    ],
  };
}

/** Lower is better: the whole name, its start, some of it, or the start of what it lies in. Undefined is no match. */
function rankOf(
  { entry, keys, longKeys }: Keyed,
  wanted: readonly string[],
  code: string | undefined,
): number | undefined {
  const has = (list: readonly string[], test: (key: string, text: string) => boolean): boolean =>
    wanted.some((text) => list.some((key) => test(key, text)));
  const ranks = [
    entry.id === code || has(keys, (key, text) => key === text),
    has(keys, (key, text) => key.startsWith(text)) || (entry.id === entry.code && entry.code.startsWith(wanted[0])),
    has(keys, (key, text) => key.includes(text)),
    has(longKeys, (key, text) => key === text),
    has(longKeys, (key, text) => key.startsWith(text)),
  ];
  const rank = ranks.indexOf(true);
  return rank < 0 ? undefined : rank + (entry.kind === "town" ? 0.5 : 0);
}

export class Search {
  private index?: Keyed[];

  constructor(
    private readonly result: MappedResult,
    private readonly others: OtherNames,
  ) {}

  find(query: string, language: Language): Found[] {
    const text = query.normalize("NFKC").trim();
    if (!text) return [];
    const exact = this.findNamed(text, language);
    const named = exact.length === 0 && COUNTY.test(text) ? this.findNamed(text.replace(COUNTY, ""), language) : exact;
    const found = [...findPoint(this.result, text), ...named, ...findMesh(this.result, text)];
    return found.length > 0 ? found : this.findOutside(text);
  }

  private findNamed(text: string, language: Language): Found[] {
    const { result, others } = this;
    const catalogue = catalogueOf(result);
    this.index ??= Array.from(catalogue.values(), (entry) => keyed(result, entry, others));
    const [wanted, code] = [[foldName(text), townKey(text), soundOf(text)].filter(Boolean), codeOfArea(text)];
    return this.index
      .flatMap((each) => {
        const rank = rankOf(each, wanted, code);
        return rank === undefined ? [] : { entry: each.entry, rank };
      })
      .sort((one, other) => one.rank - other.rank || Number(one.entry.code) - Number(other.entry.code))
      .slice(0, MOST_FOUND)
      .flatMap(({ entry }): Found[] => {
        const { id, kind, name, code } = entry;
        const shape = shapesOf(result, entry).flat();
        const prefecture = prefectureName(code, language) ?? "";
        const detail =
          { town: catalogue.get(code)?.name, county: prefecture }[kind as string] ?? `${prefecture} ${code}`.trim();
        return shape.length > 0 ? [{ kind, id, name, detail, bounds: boundsOf(boxOfShape(shape)) }] : [];
      });
  }

  /** A code, a prefecture or a name from the user's list is known to be a place, although the result lacks it. */
  private findOutside(text: string): Found[] {
    const wanted = soundOf(text) || foldName(text);
    const listed = [...this.others].find(([, names]) =>
      names.some((name) => (soundOf(name) || foldName(name)) === wanted),
    );
    const code = codeOfArea(text) ?? listed?.[0];
    return code ? [{ kind: "municipality", name: wholeName(code) ?? text, outside: true }] : [];
  }
}
