import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { speaker } from "../../src/messages/message.js";
import { readMunicipalTables } from "../../src/read/municipal/tables.js";
import { scratch } from "../support/files.js";

export const quiet = () => {};
export const english = (told) => (typeof told === "string" ? told : speaker("en")(told));
export const range = (length, step = 1) => Array.from({ length }, (_, index) => index * step);
export const close = (values, digits = 6) => Array.from(values, (value) => Number(value.toFixed(digits)));

/** A table with as many classes of `step` years as its rows have. */
export function table(year, areas, step = 5, month = 10) {
  const rows = Object.entries(areas).map(([code, people]) => [code, Float64Array.from(people)]);
  const ages = range(rows[0][1].length / 2, step);
  return {
    file: `${year}.csv`,
    date: { year, month, day: 1 },
    scope: "all",
    ages,
    areas: new Map(rows),
    names: new Map(),
  };
}

/** `classes` classes of each sex, all holding `count`, apart from the slots in `changes`. */
export const flat = (classes, count, changes = {}) => range(2 * classes).map((slot) => changes[slot] ?? count);

export function file(content, name = "table.csv") {
  return join(scratch({ [name]: content }), name);
}

export function workbook(...sheets) {
  const book = utils.book_new();
  for (const rows of sheets) utils.book_append_sheet(book, utils.aoa_to_sheet(rows));
  return file(write(book, { type: "buffer", bookType: "xlsx" }), "table.xlsx");
}

export async function read(inputs, options = {}) {
  const warnings = [];
  const tables = await readMunicipalTables([inputs].flat(), { level: "ward", ...options }, (text) =>
    warnings.push(english(text)),
  );
  const areas = tables.map((each) =>
    Object.fromEntries([...each.areas].map(([code, people]) => [code, close(people)])),
  );
  return { tables, areas: areas[0], all: areas, warnings: warnings.join("\n") };
}

/** A plain table with the classes 0-14 and 15+, from `{ code: [boys, men, girls, women] }`. */
export function plain(areas, year = 2020) {
  const labels = ["male,0-14", "male,15+", "female,0-14", "female,15+"];
  const rows = Object.entries(areas).flatMap(([code, counts]) =>
    counts.map((count, slot) => `${code},${year},${labels[slot]},${count}\n`),
  );
  return `code,year,sex,age,population\n${rows.join("")}`;
}
