/** The areas that a user asks for, by code or by name. */
import { InputError, listSome, quote, type Warn } from "../../errors.js";
import { liesIn, parseAreaCode } from "../../municipal/codes.js";
import { prefectureName } from "../../municipal/prefectures.js";
import { areaLabel, isoDate, type MunicipalTable } from "../../municipal/table.js";
import type { Zones } from "../../municipal/zones.js";
import { parsePrefectureName } from "../prefectures.js";
import { normalize } from "../values.js";

/** Five digits, from any code or from a prefecture's name. */
export function parseArea(text: string): string | undefined {
  const prefecture = parsePrefectureName(text);
  return prefecture ? `${prefecture}000` : parseAreaCode(text);
}

/** Tables put a county before a town, and a city before a ward. Any other ending is no match: 北広島市 is not 広島市. */
function isCalled(code: string, written: string, wanted: string): boolean {
  const name = normalize(written);
  const short = name.replace(/^.+?郡(?=.+[町村]$)|^.+市(?=.+区$)/, "");
  return [name, short].some((each) => wanted === each || wanted === prefectureName(code, "ja") + each);
}

/** The areas of `table` in a municipality, a city with wards, or a prefecture. */
export function findAreas(text: string, table: MunicipalTable, zones: Zones, warn: Warn): string[] {
  const code = parseArea(text);
  const found = [...table.areas.keys()].filter((area) =>
    code ? liesIn(area, zones.zoneOf(code)) : isCalled(area, table.names.get(area) ?? "", normalize(text)),
  );
  if (found.length > 1 && !code) {
    const labels = found.map((area) => `${areaLabel(table, area)} (${prefectureName(area, "ja")})`);
    throw new InputError(`${quote(text)} names several areas.`, `Give the code of one: ${listSome(labels)}.`);
  }
  if (code && found.length > 0 && zones.zoneOf(code) !== code) {
    warn(
      `${code} is a part of ${areaLabel(table, zones.zoneOf(code))} here, which is taken whole. See --level and --mergers.`,
    );
  }
  if (found.length > 0) return found;
  throw new InputError(
    `The table of ${isoDate(table.date)} has no area ${quote(text)}.`,
    `Give a code that it has, such as ${listSome(table.areas.keys(), 3)}.`,
    { file: table.file },
  );
}
