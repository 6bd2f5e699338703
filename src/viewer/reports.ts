/** The two reports, as files to download. */
import { speaker } from "../messages/message.js";
import type { StoredResult } from "../read/stored/open.js";
import { areaReport } from "../report/area/report.js";
import { siteReport } from "../report/sites/report.js";
import { catalogueOf, type Entry } from "./places/catalogue.js";
import { courseIn } from "./query.js";
import type { Question } from "./server.js";
import { attachment, type Reply } from "./server.js";
import { tableQueryOf } from "./sites/query.js";

export function reportOnSites(result: StoredResult, question: Question): Reply {
  const { scenario } = courseIn(question.query, result);
  return attachment(
    siteReport(result, { ...tableQueryOf(result, question), scenario }, { say: speaker(question.language) }),
  );
}

function choiceOf(result: StoredResult, { id, code, zones, district }: Entry): { areas: string[]; towns?: string[] } {
  if (district !== undefined) return { areas: [code], towns: [result.districts()?.list[district].key ?? ""] };
  return { areas: id === code ? [code] : [...new Set(zones.map((zone) => result.info.zones[zone].code))] };
}

/** On the chosen place, or without one on the whole result. */
export function reportOnArea(result: StoredResult, { query, language }: Question): Reply {
  const id = query.get("place") ?? "";
  const entry = catalogueOf(result).get(id);
  const choice = entry ? choiceOf(result, entry) : { areas: id ? [id] : [] };
  const { scenario, year } = courseIn(query, result);
  // Maps of change need a later year than the first.
  const mapped = year > result.info.years[0] ? year : undefined;
  return attachment(areaReport(result, { ...choice, scenario, year: mapped }, { say: speaker(language) }));
}
