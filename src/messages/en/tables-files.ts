import { grouped } from "../../numbers.js";
import { type Catalogue, quote } from "../entry.js";
import { some } from "./phrases.js";

export const TABLE_FILES = {
  "table.noFiles": ({ extensions }: { extensions: readonly string[] }) => [
    `No ${extensions.join(", ")} file was found here.`,
    "Check the path.",
  ],
  "table.noFilesInside": ({ extensions }: { extensions: readonly string[] }) => [
    `There is no ${extensions.join(", ")} file inside.`,
    "Check the path.",
  ],
  "table.fileTooLarge": ({ size, limit }: { size: number; limit: number }) => [
    `This file holds ${grouped(size)} bytes, and the limit is ${grouped(limit)}.`,
    "Check that it is the right file, or split it into several.",
  ],
  "table.lineTooLong": ({ limit }: { limit: number }) => [
    `This line is longer than the limit of ${grouped(limit)} bytes.`,
    "Check that the file is a table with one row on each line.",
  ],
  "table.tooManyColumns": ({ limit }: { limit: number }) => [
    `This row passes the limit of ${grouped(limit)} columns.`,
    "Check that the file is a table with one row on each line.",
  ],
  "table.openQuote": ["A quotation mark opens here and never closes.", "Close or remove it."],
  "table.emptyFile": ["This file is empty.", "Download or save it again."],
  "table.webPage": ["This is a web page, not a table.", "The download probably failed: fetch it again."],
  "table.tooManyCells": ({ limit }: { limit: number }) => [
    `This workbook passes the limit of ${grouped(limit)} cells.`,
    "Save it as CSV.",
  ],
  "table.emptyWorkbook": ["This workbook is empty.", "Save it again."],
  "table.workbookTooDense": ({ size, ratio }: { size: number; ratio: number }) => [
    `This workbook unpacks to ${grouped(size)} bytes, past the limit of ${ratio} times its size.`,
    "Check that it is the right file, or save it as CSV.",
  ],
  "table.notWorkbook": [
    "This file cannot be read as an Excel workbook.",
    "Open it in Excel and save it again without a password, or as CSV.",
  ],
  "table.hiddenSheets": ({ sheets }: { sheets: readonly string[] }) =>
    `Hidden sheets are not read: ${some(sheets.map(quote))}.`,
  "table.onlyHiddenSheets": ({ sheets }: { sheets: readonly string[] }) => [
    `Only hidden sheets hold anything here: ${some(sheets.map(quote))}.`,
    "Unhide the sheet that is to be read.",
  ],
  "zip.nested": ({ name }: { name: string }) => [
    `This zip holds another zip, ${name}.`,
    "Unpack it and give the folder.",
  ],
  "zip.broken": ({ why }: { why: string }) => [`This is not a whole zip file: ${why}.`, "Download or copy it again."],
  "zip.isWebPage": "it is a web page, which a failed download leaves",
  "zip.noDirectory": "its directory is missing",
  "zip.badDirectory": "its directory is damaged",
  "zip.cutOff": ({ name }: { name: string }) => `${name} is cut off`,
  "zip.wrongSize": ({ name }: { name: string }) => `${name} cannot be unpacked to its stated size`,
  "zip.wrongChecksum": ({ name }: { name: string }) => `${name} fails its checksum`,
  "zip.password": ["This zip has a password.", "Unpack it yourself and give the files."],
  "zip.rareCompression": ["This zip uses a rare kind of compression.", "Unpack it yourself and give the files."],
} satisfies Catalogue;
