/** The user's table of towns that split, merged or were renamed. */
import { refusal, type Warn } from "../../errors.js";
import type { TownLink } from "../../towns/table.js";
import { requireTables } from "../columns.js";
import { readYear } from "../dates.js";
import { mapAll } from "../faults.js";
import { readSheets } from "../sheets.js";
import { codeText } from "../values.js";
import { AREA_CODE_LABELS, AREA_NAME_LABELS } from "./layout.js";

const LINK_LABELS = {
  from: ["old", "old_town", "from_town", "旧町名", "旧町丁名", "旧町丁目名", "旧名称", "旧", "変更前", "実施前"],
  to: ["new", "new_town", "to_town", "新町名", "新町丁名", "新町丁目名", "新名称", "新", "変更後", "実施後"],
  year: ["date", "年", "年次", "実施年", "変更年", "実施日", "実施年月日", "変更年月日"],
  code: AREA_CODE_LABELS,
  municipality: AREA_NAME_LABELS,
} as const;

export async function readTownLinks(path: string, warn: Warn): Promise<TownLink[]> {
  const tables = requireTables(await readSheets(path, warn), LINK_LABELS, ["from", "to"]);
  return tables.flatMap((table) =>
    mapAll(table.rows(), (row) => {
      const [from, to] = (["from", "to"] as const).map((name) => {
        const towns = table
          .text(row, name)
          .split(/[、,，;；\n]/)
          .map((town) => town.trim())
          .filter(Boolean);
        if (towns.length === 0) throw refusal("towns.linkIncomplete", table.place(row, name));
        return towns;
      });
      const when = table.text(row, "year").trim();
      const year = when ? readYear(when, table.place(row, "year")) : undefined;
      const area = codeText(table.text(row, "code")) || table.text(row, "municipality").trim();
      return from.flatMap((old) =>
        to.map((now) => ({ from: old, to: now, area, year, file: table.file, line: row.line })),
      );
    }).flat(),
  );
}
