/**
 * Tables as an Excel workbook that is fit to hand on. SheetJS, which reads workbooks here, cannot freeze headings,
 * and takes 2 GB to write one prefecture's cells.
 */
import { zipOf } from "./zip.js";

export type Value = string | number | null;

export interface Table {
  /** The sheet's name in a workbook. */
  readonly name: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Value[])[];
  /** In a workbook, how each column shows its numbers, such as `#,##0`. The numbers themselves are not rounded. */
  readonly formats?: readonly (string | undefined)[];
  /** In a workbook, the columns that stay in view, as the headings always do. */
  readonly frozenColumns?: number;
}

/** Its rows may be made as they are asked for. */
export type Sheet = Omit<Table, "rows"> & { readonly rows: Iterable<readonly Value[]> };

const [NARROWEST, WIDEST] = [11, 60];
/** Widths are judged from this many rows. */
const ROWS_MEASURED = 200;
const PIECE_LENGTH = 1 << 20;
const LONGEST_TEXT = 32_767;

const XML = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** Style 0 is plain and style 1 the headings'. Those of the number formats follow. */
const FIRST_FORMAT_STYLE = 2;

export function encodeWorkbook(sheets: readonly Sheet[]): Buffer {
  const formats = [...new Set(sheets.flatMap((sheet) => sheet.formats ?? []))].filter((format) => format !== undefined);
  const parts = [...sheets.map((_, at) => ["worksheet", `worksheets/sheet${at + 1}.xml`]), ["styles", "styles.xml"]];
  const types = [["sheet.main", "workbook.xml"], ...parts].map(
    ([type, path]) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
  );
  const names = sheets.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  return zipOf({
    "[Content_Types].xml": [
      `${XML}<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
        `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${types.join("")}</Types>`,
    ],
    "_rels/.rels": [relationsOf([["officeDocument", "xl/workbook.xml"]])],
    "xl/workbook.xml": [
      `${XML}<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${names.join("")}</sheets></workbook>`,
    ],
    "xl/_rels/workbook.xml.rels": [relationsOf(parts)],
    "xl/styles.xml": [stylesOf(formats)],
    ...Object.fromEntries(sheets.map((sheet, at) => [`xl/${parts[at][1]}`, sheetTexts(sheet, formats)])),
  });
}

function relationsOf(parts: readonly string[][]): string {
  const list = parts.map(
    ([type, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`,
  );
  return `${XML}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list.join("")}</Relationships>`;
}

function stylesOf(formats: readonly string[]): string {
  const list = (name: string, items: readonly string[]): string =>
    items.length > 0 ? `<${name} count="${items.length}">${items.join("")}</${name}>` : "";
  const style = (format: number, font: number): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  // Lower numbers are Excel's own formats.
  const idOf = (at: number): number => 164 + at;
  return [
    `${XML}<styleSheet ${MAIN}>`,
    list(
      "numFmts",
      formats.map((format, at) => `<numFmt numFmtId="${idOf(at)}" formatCode="${escaped(format)}"/>`),
    ),
    list(
      "fonts",
      ["", "<b/>"].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`),
    ),
    list(
      "fills",
      ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    ),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", [style(0, 0), style(0, 1), ...formats.map((_, at) => style(idOf(at), 0))]),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}

function* sheetTexts(sheet: Sheet, allFormats: readonly string[]): Generator<string> {
  const styles = (sheet.formats ?? []).map((format) =>
    format === undefined ? "" : ` s="${FIRST_FORMAT_STYLE + allFormats.indexOf(format)}"`,
  );
  const letters: string[] = [];
  const rowText = (values: readonly Value[], row: number): string => {
    let text = `<row r="${row}">`;
    for (let column = 0; column < values.length; column++) {
      const value = values[column];
      letters[column] ??= lettersOf(column);
      if (typeof value === "string")
        text += `<c r="${letters[column]}${row}"${row === 1 ? ' s="1"' : ""} t="inlineStr"><is><t xml:space="preserve">${escaped(value.slice(0, LONGEST_TEXT))}</t></is></c>`;
      else if (Number.isFinite(value))
        text += `<c r="${letters[column]}${row}"${styles[column] ?? ""}><v>${value}</v></c>`;
    }
    return `${text}</row>`;
  };
  const widths = sheet.columns.map(widthOf);
  let [text, row, isOpen] = [rowText(sheet.columns, 1), 1, false];
  for (const values of sheet.rows) {
    text += rowText(values, ++row);
    if (row <= ROWS_MEASURED)
      for (const column of widths.keys()) widths[column] = Math.max(widths[column], widthOf(values[column]));
    if (row < ROWS_MEASURED || text.length < PIECE_LENGTH) continue;
    yield isOpen ? text : openingOf(sheet, widths) + text;
    [text, isOpen] = ["", true];
  }
  yield `${isOpen ? "" : openingOf(sheet, widths)}${text}</sheetData></worksheet>`;
}

function openingOf({ frozenColumns = 0 }: Sheet, widths: readonly number[]): string {
  const split = frozenColumns > 0 ? `xSplit="${frozenColumns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  const pane = `<pane ${split} ySplit="1" topLeftCell="${lettersOf(frozenColumns)}2" state="frozen"/>`;
  const columns = widths.map(
    (width, at) =>
      `<col min="${at + 1}" max="${at + 1}" width="${Math.min(WIDEST, Math.max(NARROWEST, width + 2))}" customWidth="1"/>`,
  );
  const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
  return `${XML}<worksheet ${MAIN}>${view}${columns.length > 0 ? `<cols>${columns.join("")}</cols>` : ""}<sheetData>`;
}

/** A, B … Z, AA. */
function lettersOf(column: number): string {
  return (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

/** XML cannot hold most control characters, which Excel writes as `_x0001_`. */
function escaped(text: string): string {
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`,
    )
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Kanji and kana are twice as wide as letters. A number fits the narrowest column. */
function widthOf(value: Value | undefined): number {
  return typeof value === "string" ? value.length + (value.match(/[^\p{ASCII}｡-ﾟ]/gu)?.length ?? 0) : 0;
}
