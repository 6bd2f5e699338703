/** A column's label: the words that name it, and the note that qualifies them. */
import { normalize } from "./values.js";

const BRACKETS = /[(【[<〔《]([^()【】[\]<>〔〕《》]*)[)】\]>〕》]/g;
const NOTE_MARK = /([※*]\d*|注\d\)?|:)$/;
const BARE_UNIT = /(?<=.)\/?(%|‰|[百千万]人|[千万]世帯|m2|坪|(in)?thousands)$/;

/** `人口（千人）` has the key `人口` and the note `千人`. A key has no case, spaces or underscores. */
export function splitLabel(label: string): { key: string; note: string } {
  const notes: string[] = [];
  const take = (_: string, note: string): string => {
    notes.push(note);
    return "";
  };
  const text = normalize(label).replace(NOTE_MARK, "");
  // A bracket that opens a label, as in （再掲）65歳以上, is part of its name.
  const from = /^[(【[<〔《]/.test(text) ? text.search(/[)】\]>〕》]/) + 1 : 0;
  const rest = text.slice(from).replace(BRACKETS, take).replace(BRACKETS, take).replace(BARE_UNIT, take);
  return { key: (text.slice(0, from) + rest).replace(NOTE_MARK, "").replaceAll("_", ""), note: notes.join(",") };
}

export function labelKey(label: string): string {
  return splitLabel(label).key;
}
