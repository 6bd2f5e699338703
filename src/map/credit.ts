/** Whom a map of a result must credit. */
import type { Language } from "../messages/language.js";
import { joinSentences, type Message, message, speaker } from "../messages/message.js";

interface Credited {
  readonly info: { readonly baseYear: number };
  readonly provenance: { readonly inputs: readonly { readonly role: string; readonly name: string }[] };
}

/** Boundaries in many files of no known publisher would fill the map with their names. */
const MOST_CREDITS = 5;

function boundaryCredit(file: string): Message {
  if (/N03/i.test(file)) return message("map.credit.n03");
  return /A002005|[hr]\d+ka|estat/i.test(file)
    ? message("map.credit.estat")
    : message("map.credit.boundaries", { file });
}

/** A result knows its inputs only by their files' names, so the publishers are told from those. */
export function creditOf({ info, provenance: { inputs } }: Credited, language: Language): string {
  const say = speaker(language);
  if (inputs.some(({ name }) => /synthetic/i.test(name))) return say("map.credit.synthetic");
  const hasRole = (wanted: string): boolean => inputs.some(({ role }) => role === wanted);
  const credits = [
    hasRole("towns")
      ? message(hasRole("mesh") ? "map.credit.censusAndTowns" : "map.credit.towns")
      : message("map.credit.census", { year: info.baseYear }),
    ...(inputs.some(({ name }) => /ipss|kekkahyo|suikei_kekka/i.test(name)) ? [message("map.credit.ipss")] : []),
    ...inputs.filter(({ role }) => /boundaries/i.test(role)).map(({ name }) => boundaryCredit(name)),
  ];
  return joinSentences([...new Set(credits.map((credit) => say(credit)))].slice(0, MOST_CREDITS), language);
}
