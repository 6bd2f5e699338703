/** What a file of municipal tables holds: people by date, IPSS's broad ages, and households. */
import { refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { type HouseholdTable, isoDate, totalPeople } from "../../municipal/table.js";
import { rounded } from "../../numbers.js";
import { ageLabel } from "../../population/ages.js";
import { sum } from "../../population/arithmetic.js";
import { joinHouseholds } from "../../read/municipal/households.js";
import { joinSummaries, type SummaryPart } from "../../read/municipal/ipss-summary.js";
import type { SheetTable } from "../../read/municipal/layout.js";
import { finestAreas } from "../../read/municipal/levels.js";
import { readSheetsOfFile } from "../../read/municipal/tables.js";
import { prefecturesOf } from "./describe.js";
import type { Described, MunicipalFinding } from "./findings.js";
import type { TableFile } from "./tables.js";

export interface SurveyedTable {
  readonly finding: MunicipalFinding;
  /** As `--municipal` takes it. */
  readonly input: string;
  readonly codes: readonly string[];
}

interface MunicipalFile {
  readonly tables: SurveyedTable[];
  readonly others: (Described & { file: string })[];
  readonly hasDistricts: boolean;
}

/** Undefined if no sheet is a municipal table. */
export async function surveyMunicipal(
  { path, year, sheets, warn }: TableFile,
  bytes: Buffer,
): Promise<MunicipalFile | undefined> {
  // A table that turns out to be of another kind must not be warned of as this one.
  const warnings: Parameters<Warn>[0][] = [];
  const heard = sheets.map((sheet) => ({
    ...sheet,
    warn: (warning: Parameters<Warn>[0]) => void warnings.push(warning),
  }));
  const contents = await readSheetsOfFile(heard, year, bytes);
  const read = [...contents.values()].filter((content) => content !== undefined);
  if (read.length === 0) return undefined;
  for (const warning of warnings) warn(warning);
  const files = [...contents].flatMap(([{ file }, content]) => (content ? [] : [file]));
  if (files.length > 0) warn(message("municipalTable.passedOver", { files }));
  const isWanted = ({ date }: Pick<SheetTable, "date">): boolean => (year ?? date.year) === date.year;
  const dated = read.flatMap(({ tables, summaries, households }) => [...tables, ...summaries, ...households]);
  if (year !== undefined && !dated.some(isWanted))
    throw refusal("municipalTable.otherYears", { year, years: [...new Set(dated.map(({ date }) => date.year))] });
  const input = year ? `${year}=${path}` : path;
  const isTotal = ({ ages }: SummaryPart): boolean => ageLabel(ages) === "0+";
  return {
    tables: read.flatMap(({ layout, tables, summaries }) =>
      [...tables, ...joinSummaries(summaries.filter(isTotal))]
        .filter(isWanted)
        .map((table) => ({ input, ...surveyed(table, layout, warn) })),
    ),
    others: read.flatMap(({ summaries, households }) => [
      ...describeAges(summaries.filter((part) => !isTotal(part) && isWanted(part))),
      ...describeHouseholds(joinHouseholds(households.filter(isWanted), String, warn)),
    ]),
    hasDistricts: read.some((content) => content.hasDistricts),
  };
}

function surveyed(table: SheetTable, layout: string, warn: Warn): Omit<SurveyedTable, "input"> {
  const { file, date, scope, hasSexes, ages, projected } = table;
  const areas = finestAreas(table, warn);
  const codes = [...areas.keys()];
  const counts = { areas: areas.size, prefectures: prefecturesOf(codes), people: rounded(totalPeople({ areas })) };
  return {
    codes,
    finding: {
      kind: "municipal",
      file,
      layout,
      date: isoDate(date),
      scope,
      hasSexes,
      ages,
      ...counts,
      ...(projected && { projected }),
    },
  };
}

function describeAges(parts: readonly SummaryPart[]): MunicipalFile["others"] {
  if (parts.length === 0) return [];
  const [{ file, ages, isShare }] = parts;
  const years = [...new Set(parts.map(({ date }) => date.year))];
  return [{ file, kind: "broadAges", note: message("inspect.broadAges", { ages: ageLabel(ages), isShare, years }) }];
}

function describeHouseholds(tables: readonly HouseholdTable[]): MunicipalFile["others"] {
  const year = tables.at(-1)?.date.year;
  const latest = tables.find(({ date }) => date.year === year);
  if (!latest) return [];
  const note = message("inspect.households", {
    kinds: [...new Set(tables.map(({ kind }) => kind))].map((kind) => message(`inspect.household.${kind}`)),
    years: [...new Set(tables.map(({ date }) => date.year))],
    areas: latest.areas.size,
    kind: message(`inspect.household.${latest.kind}`),
    households: sum([...latest.areas.values()]),
  });
  return [{ file: latest.file, kind: "households", note }];
}
