import { InputError } from "../../errors.js";
import type { Mergers } from "../../municipal/zones.js";
import { requireTables } from "../columns.js";
import { readSheets } from "../sheets.js";
import { codeReader } from "./fields.js";

const LABELS = {
  from: ["old", "old_code", "旧コード", "旧団体コード", "合併前", "変更前", "旧"],
  to: ["new", "new_code", "新コード", "新団体コード", "合併後", "変更後", "新"],
};

/** A `from,to` table of codes. Each old code leads straight to the last of its chain. */
export async function readMergers(path: string | undefined): Promise<Mergers> {
  const next = new Map<string, string>();
  if (path === undefined) return next;
  for (const table of requireTables(await readSheets(path), LABELS, ["from", "to"])) {
    const codeOf = codeReader(table, ["from", "to"]);
    for (const row of table.rows()) {
      const [from, to] = [codeOf(row, "from"), codeOf(row, "to")];
      if ((next.get(from) ?? to) !== to) {
        throw new InputError(
          `${from} goes to both ${next.get(from)} and ${to}.`,
          "An area cannot be split: keep the row for the part with most of its people.",
          table.place(row, "to"),
        );
      }
      if (from === to) continue;
      if (lastOfChain(next, to) === from) {
        const problem = `${from} goes to ${to}, which leads back to ${from}.`;
        throw new InputError(problem, "Remove one of the rows.", table.place(row, "to"));
      }
      next.set(from, to);
    }
  }
  return new Map([...next.keys()].map((from) => [from, lastOfChain(next, from)]));
}

function lastOfChain(next: Mergers, code: string): string {
  let last = code;
  for (let to = next.get(last); to; to = next.get(last)) last = to;
  return last;
}
