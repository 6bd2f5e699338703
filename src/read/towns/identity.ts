/** Whose row it is: the municipality, the town and the date. Cells that were merged are blank below their first row. */
import { refusal } from "../../errors.js";
import { codeParser, parseAreaCode } from "../../municipal/codes.js";
import { smallAreaCode } from "../../towns/names.js";
import { type PartialDate, parseDate } from "../dates.js";
import type { Row } from "../delimited.js";
import { codeText } from "../values.js";
import type { TownColumn, TownLayout } from "./layout.js";

export interface Identity {
  readonly areaCode: string;
  readonly areaName: string;
  readonly date?: PartialDate;
  readonly code: string;
  /** Empty for the whole area. */
  readonly name: string;
  /** The code of the town that a masked town's people are counted in. */
  readonly receiver: string;
}

const NONE = /^\s*[-－―]?\s*$/;
const TOWN_COLUMNS = ["town", "block", "keyCode", "townCode"] as const;

/** Reads each different text once. */
export function remembering<Made>(read: (text: string, row: Row) => Made): (text: string, row: Row) => Made {
  const known = new Map<string, Made>();
  return (text, row) => {
    if (!known.has(text)) known.set(text, read(text, row));
    return known.get(text) as Made;
  };
}

export function identityReader({ table, columns }: TownLayout): (row: Row) => Identity {
  const cell = (row: Row, name: TownColumn): string => {
    const text = row.cells[columns[name]] ?? "";
    return NONE.test(text) ? "" : text.trim();
  };
  const digitsOf = remembering(codeText);
  const digits = (row: Row, name: TownColumn): string => digitsOf(cell(row, name), row);
  const codes = [...new Set(columns.code < 0 ? [] : Array.from(table.rows(), (row) => digits(row, "code")))].filter(
    Boolean,
  );
  const parseCode = codeParser(codes);
  // A column that is only called コード may number the towns, and a few such numbers look like municipalities'.
  const areTownCodes = codes.length > 3 && codes.filter(parseCode).length < codes.length / 2;
  const onlyCode = codes.length === 1 ? parseCode(codes[0]) : undefined;
  const dateOf = remembering((text, row) => {
    const date = parseDate(text);
    if (date && date.year >= 1870 && date.year <= 2500) return date;
    throw refusal("table.notYear", { text }, table.place(row, columns.date < 0 ? "year" : "date"));
  });
  let above: Identity | undefined;
  let townAbove = "";

  const areaOf = (row: Row, census?: string): Pick<Identity, "areaCode" | "areaName"> => {
    const [given, key, areaName] = [digits(row, "code"), digits(row, "keyCode"), cell(row, "municipality")];
    if (above && !given && !key && !areaName) return { areaCode: above.areaCode, areaName: above.areaName };
    const stated = areTownCodes ? undefined : parseCode(given);
    if (given && !stated && !census && !areTownCodes && !/計|総数/.test(given))
      throw refusal("towns.notCode", { text: given }, table.place(row, "code"));
    return { areaCode: stated ?? parseAreaCode(census?.slice(0, 5) ?? (key || areaName)) ?? onlyCode ?? "", areaName };
  };

  const townOf = (row: Row, areaCode: string, census?: string): Pick<Identity, "code" | "name"> => {
    const hasSeveralRows = columns.sex >= 0 || columns.age >= 0;
    if (above && hasSeveralRows && TOWN_COLUMNS.every((name) => !row.cells[columns[name]]?.trim()))
      return { code: above.code, name: above.name };
    const block = cell(row, "block").replace(/^0+$/, "");
    townAbove = cell(row, "town") || (block && townAbove);
    const own = digits(row, "townCode");
    // Without its zeros, 000101 of a 丁目 is told from a town's 0101 by its name alone.
    const ofCensus = own && columns.receiver >= 0 ? censusCode(areaCode, own.padStart(block ? 6 : 0, "0")) : undefined;
    return {
      code: census ?? ofCensus ?? (own || (areTownCodes ? digits(row, "code") : "")),
      name: block.startsWith(townAbove) ? block || townAbove : townAbove + block,
    };
  };

  return (row) => {
    const census = (["keyCode", "code", "townCode"] as const)
      .map((name) => smallAreaCode(digits(row, name)))
      .find(Boolean);
    const area = areaOf(row, census);
    const [when, receiver] = [cell(row, "date") || cell(row, "year"), digits(row, "receiver")];
    above = {
      ...area,
      ...townOf(row, area.areaCode, census),
      date: when ? dateOf(when, row) : above?.date,
      receiver: receiver && (smallAreaCode(receiver) ?? censusCode(area.areaCode, receiver)),
    };
    return above;
  };
}

/** A town has four digits and a 丁目 six, from which Excel takes the zeros in front. */
function censusCode(area: string, digits: string): string {
  return area + digits.padStart(digits.length > 4 ? 6 : 4, "0");
}
