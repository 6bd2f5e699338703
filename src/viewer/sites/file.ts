/** Sites from a file that the user has picked, read as `catchment --sites` reads it. */
import { amongPeople } from "../../catchment/among-people.js";
import type { Site } from "../../catchment/types.js";
import { messageOf, refusal } from "../../errors.js";
import { type Message, message, speaker } from "../../messages/message.js";
import { gazetteerOf } from "../../read/places/addresses/gazetteer.js";
import type { Gazetteer } from "../../read/places/addresses/locate.js";
import { readSites, type SiteReading } from "../../read/places/sites.js";
import { readSheets } from "../../read/sheets.js";
import type { MappedResult } from "../../result/result.js";
import { areRadii, type Pin, type SiteFile, VIEWER_LIMITS } from "../api.js";
import { isNearResult } from "../places/mesh.js";
import type { Question } from "../server.js";
import { json, type Reply } from "../server.js";

const MOST_NOTES = 20;

function pinOf({ name, lon, lat, rival, candidate, size = NaN, radius, place }: Site): Pin {
  if (radius !== undefined && !areRadii([radius])) throw refusal("view.badSites", VIEWER_LIMITS, place);
  return {
    name: name.slice(0, VIEWER_LIMITS.nameLength),
    at: [lon, lat],
    role: rival ? "rival" : candidate ? "candidate" : undefined,
    size: size > 0 ? size : undefined,
    radius,
  };
}

let gazetteer: Promise<Gazetteer> | undefined;

/** The file's name serves only in messages. */
function sitesIn({ query, body, gazetteer: path }: Question, reading: SiteReading = {}): Promise<Site[]> {
  const load = (file: string): Promise<Gazetteer> => {
    gazetteer ??= readSheets(file).then(gazetteerOf);
    return gazetteer;
  };
  return readSites(Buffer.from(body), query.get("name") ?? "sites", {
    ...reading,
    gazetteer: path ? () => load(path) : undefined,
  });
}

export async function loadSitesOrRefuse(result: MappedResult, question: Question): Promise<Reply> {
  return json((await sitesIn(question)).map(amongPeople(result)).map(pinOf));
}

/** A bad row is named and left out, and the good ones come. */
export async function loadSites(result: MappedResult, question: Question): Promise<Reply> {
  const say = speaker(question.language);
  const [faults, warnings]: Message[][] = [[], []];
  const sites = await sitesIn(question, {
    warn: (warning) => warnings.push(warning as Message),
    onBadRow: (error) => faults.push(messageOf(error)),
  });
  if (sites.length + faults.length === 0)
    throw refusal("places.noSites", { file: question.query.get("name") ?? undefined });
  const pins = sites.map(amongPeople(result)).map(pinOf);
  const coarse = sites.filter(({ located }) => located?.precision === "municipality").map(({ name }) => name);
  const notes = [
    ...(sites.some(({ located }) => located) ? [message("view.located", { coarse })] : []),
    ...warnings,
    ...(faults.length > 0 ? [message("view.badRows", { count: faults.length })] : []),
    ...faults.slice(0, MOST_NOTES),
  ];
  const outside = pins.flatMap(({ at }, index) => (isNearResult(result.grid, at) ? [] : index));
  return json({ pins, outside, notes: notes.map((note) => say(note)) } satisfies SiteFile);
}
