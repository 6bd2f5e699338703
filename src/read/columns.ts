/** Plain tables: a header, anywhere near the top, whose labels say what each column is. */
import { InputError, located, refusal } from "../errors.js";
import { message } from "../messages/message.js";
import { type PartialDate, parseDate } from "./dates.js";
import type { Row } from "./delimited.js";
import { type Heading, headerAround, headingsOf, topRows } from "./header.js";
import { type LabelledTable, labelledTable } from "./labelled-table.js";
import { labelKey } from "./labels.js";
import type { Sheet } from "./sheets.js";
import { withUnlabelled } from "./unlabelled.js";

export { type LabelledTable, labelKey };

/** Each column's name, and the other labels that users give it. */
type ColumnLabels<Name extends string> = Readonly<Record<Name, readonly string[]>>;
/** The columns that a table must have. Of a list within the list, one is enough. */
type Required<Name> = readonly (Name | readonly Name[])[];

/** A heading that gives 1 to women or 0 to a sex. In the census 1 is men, 2 women and 0 both. */
const OTHER_SEX_CODES = /1[:=.]?[女f]|0[:=.]?(男(?!女)|女|m|f)|(女性?|female)[:=]1|([男女]性?|male)[:=]0/;

/** The header lacks a column, so the table may well be of another kind. */
export class MissingColumn extends InputError {}

/** The sheet as a table, if a header near its top has all the `required` labels. */
export function findTable<Name extends string>(
  sheet: Sheet,
  labels: ColumnLabels<Name>,
  required: Required<NoInfer<Name>>,
): LabelledTable<Name> | undefined {
  const top = topRows(sheet);
  const match = matcherOf(labels);
  const spellings = new Set((required.flat() as Name[]).flatMap((name) => [name, ...labels[name]].map(labelKey)));
  const isNumber = (cell: string): boolean => /^[\d.,*-]*$/.test(cell);
  const hasLabel = top.map(({ cells }) => cells.some((cell) => !isNumber(cell) && spellings.has(labelKey(cell))));
  // Merged cells that were saved as CSV leave some labels a row above the others.
  for (const depth of [1, 2]) {
    for (let first = 0; first + depth <= top.length; first++) {
      // Two rows may make a label between them, as 合併前 above コード does, but not two rows of numbers.
      const hasNumbers = top[first].cells.filter((cell) => cell && isNumber(cell)).length > 1;
      if (!hasLabel[first] && (depth === 1 || (hasNumbers && !hasLabel[first + 1]))) continue;
      if (isTitle(top[first], top[first + 1], required.length)) continue;
      const found = match(headingsOf(top.slice(first, first + depth)));
      if (missingFrom(found, required).length > 0) continue;
      const keys = required.flat().flatMap((name) => found.get(name as Name) ?? []);
      const next = top[first + depth];
      // A header may be written again in another language.
      const again =
        next && depth === 1
          ? [...match(headingsOf([next]))].filter(([name, [at]]) => at !== undefined && found.get(name)?.[0] === at)
          : [];
      const rows = headerAround(top, first, first + depth - (again.length > 2 ? 0 : 1), keys);
      const headings = headingsOf(rows);
      const all = match(headings);
      if (missingFrom(all, required).length > 0) continue;
      const labelled = chooseColumns(all, headings, required.flat() as Name[], {
        file: sheet.file,
        line: top[first].line,
      });
      const columns = withUnlabelled(labelled, top.slice(top.indexOf(rows[rows.length - 1]) + 1));
      const needs = required.map((names) => ([names].flat() as Name[]).map((name) => columns[name]));
      return labelledTable(sheet, { rows, above: top.slice(0, top.indexOf(rows[0])), headings, columns, needs });
    }
  }
  return undefined;
}

/**
 * Like `findTable` for each sheet, but says which columns are missing where no sheet has them all,
 * and names the sheets and columns that are not read. `alsoRead` is true of those that the caller reads itself.
 */
export function requireTables<Name extends string>(
  sheets: readonly Sheet[],
  labels: ColumnLabels<Name>,
  required: Required<NoInfer<Name>>,
  alsoRead: (heading: string, index: number) => boolean = () => false,
): LabelledTable<Name>[] {
  const found = sheets.map((sheet) => findTable(sheet, labels, required));
  const tables = found.filter((table) => table !== undefined);
  if (tables.length === 0) {
    const { line, missing } = closestHeader(sheets[0], labels, required);
    const needed = required.map((names) => [names].flat()[0] as Name);
    const { problem, cure, place, reason } = refusal(
      "table.missingColumn",
      { missing, needed },
      { file: sheets[0].file, line },
    );
    throw new MissingColumn(problem, cure, place, reason);
  }
  for (const [at, sheet] of sheets.entries()) {
    if (found[at]) continue;
    const { missing } = closestHeader(sheet, labels, required);
    sheet.warn?.(located(message("table.unreadSheet", { missing }), { file: sheet.file }));
  }
  for (const table of tables) {
    const named: number[] = Object.values(table.columns);
    nameUnread(
      table.sheet,
      table.header.cells.filter((label, index) => !named.includes(index) && !alsoRead(label, index)),
    );
  }
  return tables;
}

export function nameUnread({ file, warn }: Pick<Sheet, "file" | "warn">, headings: readonly string[]): void {
  const columns = headings.filter((heading) => heading.trim());
  if (columns.length > 0) warn?.(located(message("table.unreadColumns", { columns }), { file }));
}

/** The columns that are headed by a year or a date, as in `2020年` or `人口（令和2年）`. */
export function yearColumns({
  headings,
}: Pick<LabelledTable<never>, "headings">): { index: number; date: PartialDate }[] {
  return headings.flatMap(({ tiers, note }, index) => {
    const dates = [...tiers, ...note.split(",")].map((text) => parseDate(text));
    const date = dates.findLast((each) => each && each.year >= 1870 && each.year <= 2500);
    return date ? [{ index, date }] : [];
  });
}

/** One cell above a wider row may be the very word that heads a column, as the title 純移動率 is. */
function isTitle(row: Row, next: Row | undefined, needed: number): boolean {
  const [own, under] = [row, next].map((each) => each?.cells.filter((cell) => cell.trim()) ?? []);
  return (
    needed === 1 &&
    own.length === 1 &&
    under.length > 1 &&
    under.some((cell) => !/\d/.test(cell)) &&
    row.cells[0] === own[0]
  );
}

function missingFrom<Name extends string>(found: Map<Name, number[]>, required: Required<Name>): Name[] {
  const choices = required.map((names) => [names].flat() as Name[]);
  return choices.filter((names) => !names.some((name) => found.get(name)?.length)).map(([name]) => name);
}

function closestHeader<Name extends string>(
  sheet: Sheet,
  labels: ColumnLabels<Name>,
  required: Required<Name>,
): { line: number; missing: Name[] } {
  const match = matcherOf(labels);
  const tried = topRows(sheet).map((row: Row) => ({
    line: row.line,
    missing: missingFrom(match(headingsOf([row])), required),
  }));
  const none = { line: 1, missing: missingFrom(new Map(), required) };
  return tried.reduce((best, each) => (each.missing.length < best.missing.length ? each : best), none);
}

/** For each name, the columns that carry the first of its labels to appear at all. A group's label counts last. */
function matcherOf<Name extends string>(
  labels: ColumnLabels<Name>,
): (headings: readonly Heading[]) => Map<Name, number[]> {
  const wanted = (Object.keys(labels) as Name[]).map((name) => [name, [name, ...labels[name]].map(labelKey)] as const);
  return (headings) => {
    const keys = headings.map(({ tiers }) => tiers.map(labelKey));
    const own = keys.map((tiers) => [tiers.join(""), tiers.at(-1)]);
    const find = (among: readonly (string | undefined)[][], spellings: readonly string[]): number[] | undefined => {
      const label = spellings.find((spelling) => among.some((each) => each.includes(spelling)));
      return label === undefined ? undefined : among.flatMap((each, index) => (each.includes(label) ? [index] : []));
    };
    return new Map(wanted.map(([name, spellings]) => [name, find(own, spellings) ?? find(keys, spellings) ?? []]));
  };
}

/** Of columns with one label, the plain one is read. Those that each say more, as 人口（男） does, are the caller's. */
function chooseColumns<Name extends string>(
  found: Map<Name, number[]>,
  headings: readonly Heading[],
  required: readonly Name[],
  header: { file: string; line: number },
): Record<Name, number> {
  const columns = {} as Record<Name, number>;
  for (const [name, all] of found) {
    const plain = all.filter(
      (index) => headings[index].tiers.length === 1 && /^(|人|.*(世界|jgd|wgs).*)$/.test(headings[index].note),
    );
    const twins = plain.length > 0 ? plain : all;
    const areAlike = new Set(twins.map((index) => JSON.stringify(headings[index]))).size < twins.length;
    if (twins.length > 1 && (areAlike || required.includes(name)))
      throw refusal("table.twoColumns", { name }, { ...header, column: twins[1] + 1 });
    if (name === "sex" && OTHER_SEX_CODES.test(headings[twins[0]]?.note ?? ""))
      throw refusal("table.sexCodes", { ...header, column: twins[0] + 1 });
    columns[name] = twins.length === 1 ? twins[0] : -1;
  }
  return columns;
}
