import { refusal, type Warn } from "../../errors.js";
import { parseAreaCode } from "../../municipal/codes.js";
import type { MunicipalTable } from "../../municipal/table.js";
import type { Mergers } from "../../municipal/zones.js";
import { type LabelledTable, requireTables } from "../columns.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { readSheets } from "../sheets.js";
import { codeText } from "../values.js";
import { codeReader } from "./fields.js";

const spellings = (...sides: string[]): string[] =>
  ["コード", "団体コード", "市区町村コード", "市町村コード", "自治体コード", "のコード", "code", ""].flatMap((word) =>
    sides.map((side) => side + word),
  );

const LABELS = {
  from: spellings("from", "old", "旧", "合併前", "変更前", "改正前"),
  to: spellings("to", "new", "新", "合併後", "変更後", "改正後"),
};
/** Names and dates beside the codes change nothing. */
const ONLY_DESCRIBES = /名|日|name|date/i;

/** In a short table every code may be good both as five digits and as six that lost a zero. Mergers cross no prefecture. */
function withLostZeros(table: LabelledTable<"from" | "to">): ((row: Row, name: "from" | "to") => string) | undefined {
  const pairs = Array.from(table.rows(), (row) => [table.text(row, "from"), table.text(row, "to")].map(codeText));
  const restored = (text: string): string => (text.length === 5 && parseAreaCode(`0${text}`)) || "";
  const isLikelier =
    pairs.every(([from, to]) => restored(from) && restored(to) && from[0] === to[0]) &&
    pairs.some(([from, to]) => from[1] !== to[1] || from[2] > "6" || to[2] > "6");
  return isLikelier ? (row, name) => restored(codeText(table.text(row, name))) : undefined;
}

/** Refuses a merger that would do nothing as it was read, and would apply with a zero before its code. */
export function checkMergerCodes(mergers: Mergers, tables: readonly MunicipalTable[], file: string | undefined): void {
  const isKnown = (code: string): boolean => tables.some(({ areas }) => areas.has(code));
  for (const [from, to] of mergers) {
    const [code, target] = [from, to].map((each) => parseAreaCode(`0${each}`));
    if (code && target && !isKnown(from) && !isKnown(to) && isKnown(code) && !mergers.has(code))
      throw refusal("municipalTable.lostZero", { written: from, code }, { file });
  }
}

/** A `from,to` table of codes. Each old code leads straight to the last of its chain. */
export async function readMergers(path: string | undefined, warn?: Warn): Promise<Mergers> {
  const next = new Map<string, string>();
  if (path === undefined) return next;
  for (const table of requireTables(await readSheets(path, warn), LABELS, ["from", "to"], (heading) =>
    ONLY_DESCRIBES.test(heading),
  )) {
    const codeOf = withLostZeros(table) ?? codeReader(table, ["from", "to"]);
    mapAll(table.rows(), (row) => {
      const [from, to] = [codeOf(row, "from"), codeOf(row, "to")];
      if ((next.get(from) ?? to) !== to) {
        throw refusal(
          "municipalTable.splitArea",
          { from, first: next.get(from) ?? "", second: to },
          table.place(row, "to"),
        );
      }
      if (from === to) return;
      if (lastOfChain(next, to) === from) {
        throw refusal("municipalTable.mergerLoop", { from, to }, table.place(row, "to"));
      }
      next.set(from, to);
    });
  }
  return new Map([...next.keys()].map((from) => [from, lastOfChain(next, from)]));
}

function lastOfChain(next: Mergers, code: string): string {
  let last = code;
  for (let to = next.get(last); to; to = next.get(last)) last = to;
  return last;
}
