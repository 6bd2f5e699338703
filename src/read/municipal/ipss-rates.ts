/** IPSS's assumptions of survival and net migration. */
import { refusal } from "../../errors.js";
import { codeParser } from "../../municipal/codes.js";
import type { Assumption } from "../../municipal/rates.js";
import type { Row } from "../delimited.js";
import { mapAll } from "../faults.js";
import { topRows } from "../header.js";
import type { Sheet } from "../sheets.js";
import { codeText, parseAge, readNumber } from "../values.js";
import { notACode } from "./fields.js";
import { ipssSheet } from "./ipss.js";
import { inRange, parsePeriod, type RateKind, startAge } from "./rate-cells.js";

/** One row for each area and period, and a column for each sex and move from one class to the next. */
export function ipssRates(sheet: Sheet, kind: RateKind): Assumption[] | undefined {
  const frame = ipssSheet(sheet);
  if (!frame) return undefined;
  const { file } = sheet;
  const title = topRows(sheet)[0].cells.join("");
  if (title.includes(kind === "survival" ? "純移動率" : "生残率")) {
    throw refusal("rates.otherKind", { kind, title }, { file });
  }
  const columns = frame.labels.flatMap((label, index) => {
    const [age, sex] = [parseAge(startAge(label)), frame.sexes[index]];
    return label.includes("→") && typeof age === "object" && sex !== undefined ? [{ index, sex, age }] : [];
  });
  const codeColumn = frame.column(/^コード$/);
  const written = (row: Row): string => codeText(row.cells[codeColumn] ?? "");
  const parse = codeParser(frame.rows.map(written));
  const periods = frame.rows.map((row) => row.cells.slice(0, columns[0]?.index).map(parsePeriod).find(Boolean));
  const end = Math.max(...periods.map((period) => period?.until ?? 0));
  return mapAll(frame.rows, (row, at) => {
    const [code, period, { line }] = [parse(written(row)), periods[at], row];
    if (!code) throw notACode(written(row), { file, line });
    if (!period) throw refusal("rates.noPeriod", { file, line });
    // The last period's rates go on after it.
    const when = {
      from: period.from,
      until: period.until === end ? Infinity : period.until,
      step: period.until - period.from,
    };
    return columns.flatMap(({ index, sex, age }) => {
      const text = row.cells[index] ?? "";
      if (text.trim() === "***") return [];
      const place = { file, line, column: index + 1 };
      const value = readNumber(text, place);
      return [{ kind, file, code, ...when, sex, age, value: inRange(value, kind, text, place) }];
    });
  }).flat();
}
