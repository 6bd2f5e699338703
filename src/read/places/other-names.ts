/** Further names of municipalities, from a list such as the official one of local government codes. */
import { refusal, type Warn } from "../../errors.js";
import { codeParser } from "../../municipal/codes.js";
import { requireTables } from "../columns.js";
import { readSheets } from "../sheets.js";
import { codeText, normalize } from "../values.js";

/** By five-digit code. */
export type OtherNames = ReadonlyMap<string, readonly string[]>;

const LABELS = {
  code: [
    "団体コード",
    "全国地方公共団体コード",
    "市区町村コード",
    "市町村コード",
    "標準地域コード",
    "地域コード",
    "コード",
  ],
} as const;
const NAME = /名|カナ|かな|ふりがな|フリガナ|よみ|読み|ローマ字|name|kana|romaji|reading/;
/** A prefecture's name, or a town's, stands in every row but is not the municipality's. */
const OF_ANOTHER = /都道府県|pref|大字|町丁|小字|town/;

function isName(heading: string): boolean {
  return NAME.test(normalize(heading)) && !OF_ANOTHER.test(normalize(heading));
}

export async function readOtherNames(path: string | undefined, warn: Warn): Promise<OtherNames> {
  const names = new Map<string, string[]>();
  if (path === undefined) return names;
  for (const table of requireTables(await readSheets(path, warn), LABELS, ["code"], (heading) =>
    NAME.test(normalize(heading)),
  )) {
    const columns = table.header.cells.flatMap((heading, index) => (isName(heading) ? index : []));
    if (columns.length === 0) throw refusal("view.noNames", { file: table.file, line: table.header.line });
    const parse = codeParser(Array.from(table.rows(), (row) => codeText(table.text(row, "code"))));
    table.map((row) => {
      const text = table.text(row, "code");
      const code = parse(codeText(text));
      if (!code) throw refusal("view.badCode", { text }, table.place(row, "code"));
      const own = columns.map((column) => table.text(row, column).trim()).filter(Boolean);
      return names.set(code, [...new Set([...(names.get(code) ?? []), ...own])]);
    });
  }
  if (![...names.values()].some((own) => own.length > 0)) throw refusal("view.emptyNames", { file: path });
  return names;
}
