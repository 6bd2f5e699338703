import { grouped } from "../../numbers.js";
import { type Catalogue, type Items, quote } from "../entry.js";
import { some } from "./phrases.js";

export const MESH_TABLES = {
  "meshTable.notMesh": [
    "This is not a mesh table: no column is headed KEY_CODE or mesh.",
    "Give an e-Stat mesh table with its header, or move this file out of the folder.",
  ],
  "meshTable.isProjection": [
    "This is MLIT's mesh projection, not a census.",
    "Give e-Stat's census mesh. validate can score this projection beside ours.",
  ],
  "meshTable.twinColumn": ({ label }: { label: string }) => [
    `This column counts the same people as ${quote(label)}.`,
    "Remove one of the two.",
  ],
  "meshTable.noSexes": [
    "This table has no counts by sex.",
    "Use a census population table with its row of labels, or name the columns like m_0_4 and f_0_4.",
  ],
  "meshTable.missingColumn": ({ sex, ages }: { sex: number; ages: string }) => [
    `This table has no count for ${sex ? "female" : "male"}, ages ${ages}.`,
    "Add it.",
  ],
  "meshTable.noCells": ["This table has no cells.", "Download or save it again."],
  "meshTable.noCode": ["This row has no mesh code.", "Fill it in, or remove the row."],
  "meshTable.notCode": ({ text }: { text: string }) => [
    `${quote(text)} is not a mesh code.`,
    "A code in Japan has 8 to 11 digits; its 5th and 6th are 0–7, and those after the 8th are 1–4.",
  ],
  "meshTable.roundedCode": ({ text }: { text: string }) => [
    `${quote(text)} is not a mesh code.`,
    "Excel has rounded it: take the file as it was before, or format the column as text.",
  ],
  "meshTable.secondTable": [
    "Another table starts here, with other columns than the first.",
    "Give the tables as separate files.",
  ],
  "meshTable.wrongWidth": ({ fields, width }: { fields: number; width: number }) => [
    `This row has ${fields} fields, and the header has ${width}.`,
    "The file may be cut off, or a number may have a comma in it. Mend the row, or download the table again.",
  ],
  "meshTable.tooManyYears": ({ limit }: { limit: number }) => [
    `This table passes the limit of ${limit} years.`,
    "Check its year column.",
  ],
  "meshTable.tooManyCells": ({ limit }: { limit: number }) => [
    `This table passes the limit of ${grouped(limit)} cells.`,
    "Check the file.",
  ],
  "meshTable.censusTooLarge": ({ year, limit }: { year: number; limit: number }) => [
    `The census of ${year} passes the limit of ${grouped(limit)} cells.`,
    "Check the files.",
  ],
  "meshTable.tooCrowded": ["This row has more people than any cell can hold.", "Check its numbers."],
  "meshTable.wrongTotal": ({ total }: { total: number }) => [
    `The total of ${total} does not fit this row's counts by sex.`,
    "Correct the row, or download the table again.",
  ],
  "meshTable.otherSizeAbove": ({ here, above }: { here: string; above: string }) => [
    `This is a ${here} cell, but those above are ${above}.`,
    "Correct the code, or keep one mesh size.",
  ],
  "meshTable.emptyCell": ["This cell is empty, and does not follow from the others.", "Fill it in, with 0 for nobody."],
  "meshTable.noTotals": [
    "This row has * for its ages and no totals by sex, so its people are unknown.",
    "Give the totals in columns named male and female.",
  ],
  "meshTable.ageTwice": ({ age }: { age: string }) => [
    `This cell has a row for this sex and age ${age} already.`,
    "Remove one of the two, or add them up.",
  ],
  "meshTable.cellTwice": ({
    code,
    line,
    other,
    isRepeat,
  }: {
    code: string;
    line: number;
    other: string;
    isRepeat: boolean;
  }) => [
    `Cell ${code} ${isRepeat ? "has a row already" : "has other counts"} on line ${line} of ${other}.`,
    "Give each cell's people once. Files of neighbouring prefectures are added up when they keep their published names.",
  ],
  "meshTable.countedOnce": ({ cells, file, other }: { cells: number; file: string; other: string }) =>
    `${grouped(cells)} cells of ${file} are ${other ? `also in ${other}` : "in it twice"}. Their people are counted once.`,
  "meshTable.borderCells": ({ cells, file, other }: { cells: number; file: string; other: string }) =>
    `${grouped(cells)} cells of ${file} are ${other ? `also in ${other}` : "in it twice"}, with other counts. They are taken for cells on a prefecture's border, and added up.`,
  "meshTable.otherSize": ({ size, other, otherSize }: { size: string; other: string; otherSize: string }) => [
    `This table has ${size} cells, but ${other} has ${otherSize} cells.`,
    "Use one mesh size for every census.",
  ],
  "meshTable.notFiveYears": ({ before, year }: { before: number; year: number }) => [
    `The censuses of ${before} and ${year} are not five years apart.`,
    "Give censuses that follow each other, such as 2015 and 2020.",
  ],
  "meshTable.otherYears": ({ year, years }: { year: number; years: Items }) => [
    `This table has no rows of ${year}, only of ${some(years)}.`,
    "Correct the year before the path.",
  ],
  "meshTable.noYear": ["This table does not say its year.", "Give it as --mesh YEAR=PATH."],
  "meshTable.wrongYear": ({ table, published, year }: { table: string; published: number; year: number }) => [
    `Table ${table} is of the ${published} census, not of ${year}.`,
    "Correct the year before the path, or leave it out.",
  ],
  "meshTable.twoDatums": ({ datum, other, otherDatum }: { datum: string; other: string; otherDatum: string }) => [
    `This table is on ${datum}, but ${other} of the same census is on ${otherDatum}.`,
    "Download all of a census's tables on one datum.",
  ],
  "meshTable.agesDiffer": ({ year, file, edges }: { year: number; file: string; edges: Items }) =>
    `The tables of ${year} differ in their ages (see ${file}). Only the edges that all have are used: ${edges.join(", ")}.`,
  "meshTable.negativeBand": ({ file, lines }: { file: string; lines: Items }) =>
    `${file}, line ${some(lines, 5)}: a count is smaller than the older ages that it includes. The band between them is taken as zero.`,
  "meshTable.excessAges": ({ file, lines }: { file: string; lines: Items }) =>
    `${file}, line ${some(lines, 5)}: the ages add up to more than the totals. The totals are used.`,
  "meshTable.neitherSex": ({ people }: { people: number }) =>
    `${grouped(people)} people are in a total but in neither sex. They are spread over both.`,
} satisfies Catalogue;
