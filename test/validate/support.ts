import { readFileSync } from "node:fs";
import { join } from "node:path";
import { validate } from "../../src/jobs/validate.js";
import { scratch } from "../support/files.js";
import { boundaries, municipalTable, parseCsv, wideTable } from "../support/tiny.js";

/** `censuses` is `{ year: cells for wideTable, or a table's text }`. */
export function tinyOptions({ censuses, towns, totals, columns, ...options }) {
  const tables = Object.entries(censuses).map(([year, cells]) => [
    `${year}.csv`,
    typeof cells === "string" ? cells : wideTable(cells, { columns }),
  ]);
  const folder = scratch({
    ...Object.fromEntries(tables),
    ...(towns && { "towns.geojson": boundaries(towns) }),
    ...(totals && { "totals.csv": municipalTable(totals, columns) }),
  });
  return {
    mesh: Object.keys(censuses).map((year) => `${year}=${join(folder, `${year}.csv`)}`),
    boundaries: towns ? [join(folder, "towns.geojson")] : [],
    municipal: totals ? [join(folder, "totals.csv")] : [],
    ...options,
  };
}

/** The summary, with each cell's errors. */
export async function validateRows(options) {
  const out = join(scratch(), "errors.csv");
  const summary = await validate({ ...options, out: [out] });
  return {
    ...summary,
    rows: parseCsv(readFileSync(out, "utf8")),
    of: (method) => summary.scores.find((score) => score.method === method),
    warned: summary.warnings.join("\n"),
  };
}

export const validateTiny = (setting) => validateRows(tinyOptions(setting));
