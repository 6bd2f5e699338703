import { type Catalogue, quote } from "../entry.js";
import { some } from "./phrases.js";
import { BOUNDARIES } from "./tables-boundaries.js";
import { DEVELOPMENT_TABLES } from "./tables-developments.js";
import { TABLE_FILES } from "./tables-files.js";
import { MESH_TABLES } from "./tables-mesh.js";
import { MUNICIPAL_TABLES } from "./tables-municipal.js";

export const TABLES = {
  ...TABLE_FILES,
  ...BOUNDARIES,
  ...MESH_TABLES,
  ...MUNICIPAL_TABLES,
  ...DEVELOPMENT_TABLES,
  "table.missingColumn": ({ missing, needed }: { missing: readonly string[]; needed: readonly string[] }) => [
    `The header has no column ${missing.map(quote).join(" or ")}.`,
    `Give the table a header row with ${needed.join(", ")}.`,
  ],
  "table.twoColumns": ({ name }: { name: string }) => [
    `Two columns stand for ${quote(name)}.`,
    "Remove or rename one.",
  ],
  "table.tooManyFields": ({ fields, width }: { fields: number; width: number }) => [
    `This row has ${fields} fields, and the header has ${width}.`,
    "Put quotation marks around a value with a comma in it, or give the extra column a label.",
  ],
  "table.badRows": ({ first, others, hasMore }: { first: string; others: readonly string[]; hasMore: boolean }) => [
    `${first}`,
    `Mend these too:\n  ${others.join("\n  ")}${hasMore ? "\n  There are more after these." : ""}`,
  ],
  "table.unreadSheet": ({ missing }: { missing: readonly string[] }) =>
    `This is not read, as it has no column ${missing.map(quote).join(" or ")}.`,
  "table.unreadColumns": ({ columns }: { columns: readonly string[] }) =>
    `These columns are not read: ${some(columns.map(quote))}.`,
  "table.unlabelledColumn": "Cells to the right of the header are not read.",
  "table.takenForNote": ({ text }: { text: string }) =>
    `${quote(text)} stands alone under the table, and is taken for a note.`,
  "table.unreadNote": ({ notes }: { notes: readonly string[] }) =>
    `The heading's ${some(notes.map(quote))} is no known unit, so the numbers are read as they stand.`,
  "table.wrongUnit": ({ unit }: { unit: string }) => [
    `The unit ${quote(unit)} does not fit these numbers.`,
    "Give them without that unit, or correct the heading.",
  ],
  "table.twoUnits": ({ units }: { units: readonly string[] }) => [
    `These numbers could be in any of ${some(units.map(quote))}.`,
    "Write each column's unit in brackets after its label.",
  ],
  "table.ambiguousMark": ({ text, whole }: { text: string; whole: string }) => [
    `${quote(text)} could be ${whole} or a number with decimals, and the other numbers do not tell.`,
    "Save the table without thousands separators, and with a point and other than three digits for decimals.",
  ],
  "table.mergedCount": [
    "This count is in a merged cell, so it would be counted more than once.",
    "Unmerge the cell, and give each row and column its own count.",
  ],
  "table.emptyCell": ["This cell is empty.", "Fill in the number, or 0 for none."],
  "table.notNumber": ({ text }: { text: string }) => [`${quote(text)} is not a number.`, "Write it in digits."],
  "table.commaInNumber": ({ text }: { text: string }) => [
    `${quote(text)} is not a number.`,
    "Write decimals with a point, as in 1234.5.",
  ],
  "table.negativeCount": ({ text }: { text: string }) => [
    `The count ${quote(text)} is negative.`,
    "Correct it to zero or more.",
  ],
  "table.notAge": ({ text }: { text: string }) => [`${quote(text)} is not an age.`, "Write it as 7, 5-9 or 90+."],
  "table.ageMadeDate": ({ text }: { text: string }) => [
    `${quote(text)} is not an age.`,
    "Excel turns ages such as 5-9 into dates: format the column as text and type them again.",
  ],
  "table.notSex": ({ text }: { text: string }) => [`${quote(text)} is not a sex.`, "Write male, female, 男 or 女."],
  "table.sexCodes": [
    "This heading numbers the sexes otherwise than the census, where 1 is men and 2 is women.",
    "Write male and female, or 男 and 女.",
  ],
  "table.notYear": ({ text }: { text: string }) => [`${quote(text)} is not a year.`, "Write it as 2020."],
  "table.noYear": ["The year is missing.", "Write it as 2020 or 2020-10-01."],
  "table.notDegrees": ({ text }: { text: string }) => [
    `${quote(text)} is not a latitude or longitude.`,
    "Write it in degrees, such as 34.3978 or 132.4753.",
  ],
  "table.noDegrees": ["This coordinate is empty.", "Write it in degrees, such as 34.3978 or 132.4753."],
  "table.notSexagesimal": ({ text }: { text: string }) => [
    `The heading says degrees, minutes and seconds, but ${quote(text)} does not show them.`,
    "Write it as 34度23分52秒, or in decimal degrees under a plain heading.",
  ],
  "table.notLatLon": ({ text }: { text: string }) => [
    `${quote(text)} is not a latitude and a longitude.`,
    "Write them as 34.3978, 132.4753.",
  ],
  "table.tokyoDatum": "The coordinates are on the Tokyo datum. They are shifted to JGD, to within about 10 m.",
  "table.twoDatums": [
    "The table names both the Tokyo datum and the world's, which lie 400 m apart.",
    "Write the right one in brackets after the labels of latitude and longitude.",
  ],
} satisfies Catalogue;
