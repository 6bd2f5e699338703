/** Tells what each file is, and keeps what is needed to see whether the files fit together. */
import { resolve } from "node:path";
import { grouped, InputError, listSome, orRefusal, quote, type Warn } from "../../errors.js";
import { isoDate } from "../../municipal/table.js";
import type { Mergers } from "../../municipal/zones.js";
import { findLayers, LAYER_EXTENSIONS, openLayer } from "../../read/boundaries/layers.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { findTable, MissingColumn } from "../../read/columns.js";
import { extensionOf, findFiles, isLitter, splitYear } from "../../read/files.js";
import { type MeshInput, tablesOfYear } from "../../read/mesh/censuses.js";
import { findMeshTables } from "../../read/mesh/file.js";
import { readMergers } from "../../read/municipal/mergers.js";
import { describeMunicipalSheet } from "../../read/municipal/sheet.js";
import { readSettings } from "../../read/settings.js";
import { type Sheet, sheetsOf, TABLE_EXTENSIONS } from "../../read/sheets.js";
import { findSources, readSource, type Source } from "../../read/source.js";
import { listZip } from "../../read/zip.js";
import { rounded } from "../../write/table.js";
import { describeBoundaries, describeMesh, describeRaster, describeResult, prefecturesOf } from "./describe.js";
import type { Finding, MunicipalFinding, OtherFinding } from "./findings.js";
import { describeFeatures, describeInput, describeMonthly, describeRates, isBinary, isSettings } from "./signs.js";

const RASTER_EXTENSIONS = [".tif", ".tiff"];
const EXTENSIONS = [...TABLE_EXTENSIONS, ...LAYER_EXTENSIONS, ...RASTER_EXTENSIONS, ".zip", ".meshpop"];

interface SurveyedTable {
  readonly finding: MunicipalFinding;
  /** As `--municipal` takes it. */
  readonly input: string;
  readonly codes: readonly string[];
}

export class Survey {
  readonly findings: Finding[] = [];
  readonly meshes: MeshInput[] = [];
  readonly shards: Shard[] = [];
  readonly municipal: SurveyedTable[] = [];
  mergers: Mergers = new Map();
  private readonly seen = new Set<string>();

  constructor(private readonly warn: Warn) {}

  /** `input` is `[YEAR=]PATH`. */
  async add(input: string, onFile: (file: string, done: number) => void): Promise<void> {
    const { year, path } = splitYear(input);
    await this.noteRefusal(path, async () => {
      const files = await findFiles(path, EXTENSIONS);
      for (const [index, file] of files.entries()) {
        const key = `${year}=${resolve(file)}`;
        if (this.seen.has(key)) continue;
        this.seen.add(key);
        onFile(file, index / files.length);
        await this.noteRefusal(file, () => this.addFile(file, year));
      }
    });
  }

  private async noteRefusal(file: string, work: () => Promise<void>): Promise<void> {
    const refusal = await orRefusal(work);
    if (refusal) this.note("unreadable", file, refusal.message.replace(`${file}: `, "").replace(`${file}, `, ""));
  }

  private note(kind: OtherFinding["kind"], file: string, note: string): void {
    this.findings.push({ kind, file, note });
  }

  private async addFile(file: string, year: number | undefined): Promise<void> {
    const extension = extensionOf(file);
    if (extension === ".meshpop") return void this.findings.push(describeResult(file));
    if (RASTER_EXTENSIONS.includes(extension)) return this.note("raster", file, await describeRaster(file));
    if (extension === ".json" && (await isSettings(file))) {
      const { shared, commands } = readSettings(file);
      return this.note("settings", file, `sets ${listSome([...shared.keys(), ...commands.keys()])}`);
    }
    if ([".dbf", ".shx", ".prj", ".cpg"].includes(extension))
      return this.note("unknown", file, "a part of a Shapefile: give its .shp");
    const entries = extension === ".zip" ? listZip(file).filter(({ name }) => !isLitter(name)) : [{ name: file }];
    const holds = (extensions: readonly string[]): boolean =>
      entries.some(({ name }) => extensions.includes(extensionOf(name)));
    if (holds(LAYER_EXTENSIONS)) {
      await this.addBoundaries(file);
      if (!holds(TABLE_EXTENSIONS)) return;
    }
    for (const source of await findSources(file, TABLE_EXTENSIONS)) {
      await this.noteRefusal(source.label, () => this.addTable(source, file, year));
    }
  }

  private async addBoundaries(file: string): Promise<void> {
    for (const layer of await findLayers([file])) {
      const shards = await openLayer(layer);
      const finding = await orRefusal(() => describeBoundaries(shards));
      if (finding instanceof InputError) {
        if (!finding.problem.includes("has no municipality code")) throw finding;
        this.findings.push({ file, ...(await describeFeatures(layer, file)) });
        continue;
      }
      this.findings.push(finding);
      this.shards.push(...shards);
    }
  }

  private async addTable(source: Source, file: string, year: number | undefined): Promise<void> {
    const bytes = readSource(source);
    if (!source.entry && !TABLE_EXTENSIONS.includes(extensionOf(file)) && isBinary(bytes))
      return this.note("unknown", file, "neither a table nor boundaries");
    let sheets: Sheet[] | undefined;
    const open = async (): Promise<Sheet[]> => (sheets ??= await sheetsOf(source, bytes));
    const found = await findMeshTables(source, bytes, open);
    if (found.length > 0) {
      const tables = tablesOfYear({ year, tables: found });
      this.findings.push(...tables.map((table) => describeMesh(table, year)));
      if (tables.some((table) => (table.year ?? 0) > new Date().getFullYear())) {
        return this.warn(`${source.label} has years to come, so it is taken as a projection, and not as a census.`);
      }
      return void this.meshes.push({ year, tables });
    }
    const rates = source.entry ? undefined : await describeRates(file, await open());
    if (rates) return void this.findings.push(rates);
    const results = [];
    for (const sheet of await open()) results.push(await orRefusal(() => this.addMunicipal(sheet, file, year)));
    const refusals = results.filter((result) => result instanceof InputError);
    // Beside its tables a workbook may have sheets of sums, which the commands pass over.
    if (results.includes(true)) {
      for (const { message } of refusals) this.warn(message);
      return;
    }
    // What revise writes has a population, but months in place of a date.
    const describe = refusals.length > 0 ? describeMonthly : describeInput;
    const other = source.entry ? undefined : await describe(file);
    if (other) return this.note(other.kind, file, other.note);
    if (refusals.length > 0) throw refusals[0];
    if (!source.entry && (await this.addMergers(file, await open()))) return;
    const [first] = (await open())[0].rows;
    this.note(
      "unknown",
      source.label,
      `none of the tables that it knows; it starts ${quote(first?.cells.join() ?? "")}`,
    );
  }

  private async addMergers(file: string, sheets: readonly Sheet[]): Promise<boolean> {
    const mergers = await orRefusal(() => readMergers(file));
    if (mergers instanceof InputError) {
      // Beside a column of codes, from and to are something else, such as dates.
      if (mergers instanceof MissingColumn || findTable(sheets[0], { code: [] }, ["code"])) return false;
      throw mergers;
    }
    this.mergers = new Map([...this.mergers, ...mergers]);
    this.note("mergers", file, `codes that changed: ${grouped(mergers.size)}`);
    return true;
  }

  private addMunicipal(sheet: Sheet, file: string, year: number | undefined): boolean {
    const described = describeMunicipalSheet(sheet, this.warn, year);
    if (!described) return false;
    const tables = described.tables.filter(({ date }) => (year ?? date.year) === date.year);
    if (tables.length === 0)
      throw new InputError(`There is no table of ${year} here.`, "Correct the year before the path, or leave it out.");
    for (const { date, areas, people, ...table } of tables) {
      const finding: MunicipalFinding = {
        kind: "municipal",
        file: sheet.file,
        layout: described.layout,
        date: isoDate(date),
        ...table,
        areas: areas.length,
        prefectures: prefecturesOf(areas),
        people: rounded(people),
      };
      this.findings.push(finding);
      this.municipal.push({ finding, input: year ? `${year}=${file}` : file, codes: areas });
    }
    return true;
  }
}
