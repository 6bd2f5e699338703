/** Tells what each file is, and keeps what is needed to see whether the files fit together. */
import { resolve } from "node:path";
import { InputError, located, orRefusal, type Warn } from "../../errors.js";
import { type Message, message, type Say } from "../../messages/message.js";
import type { Mergers } from "../../municipal/zones.js";
import { findLayers, LAYER_EXTENSIONS, openLayer } from "../../read/boundaries/layers.js";
import type { Shard } from "../../read/boundaries/shard.js";
import { extensionOf, findFiles, isLitter, splitYear } from "../../read/files.js";
import { type MeshInput, tablesOfYear } from "../../read/mesh/censuses.js";
import { findMeshTables } from "../../read/mesh/file.js";
import { describePlaces } from "../../read/places/describe.js";
import { RASTER_EXTENSIONS } from "../../read/places/files.js";
import { readSettings } from "../../read/settings.js";
import { type Sheet, sheetsOf, TABLE_EXTENSIONS } from "../../read/sheets.js";
import { findSources, readSource, type Source } from "../../read/source.js";
import { listZip } from "../../read/zip.js";
import { describeBoundaries, describeMesh, describeResult } from "./describe.js";
import type { Described, Finding } from "./findings.js";
import { describeLayer, describeRaster, isBinary, isSettings } from "./maps.js";
import { type SurveyedTable, surveyMunicipal } from "./municipal.js";
import {
  beforeMunicipal,
  describeMergers,
  describeTable,
  firstOf,
  insteadOfMesh,
  insteadOfMunicipal,
  lastOfAll,
  type TableFile,
  townsIfReadable,
} from "./tables.js";

const PLACE_EXTENSIONS = [".kml", ".kmz", ".gpkg"];
const EXTENSIONS = [
  ...TABLE_EXTENSIONS,
  ...LAYER_EXTENSIONS,
  ...RASTER_EXTENSIONS,
  ...PLACE_EXTENSIONS,
  ".zip",
  ".meshpop",
];

export class Survey {
  readonly findings: Finding[] = [];
  readonly meshes: MeshInput[] = [];
  readonly shards: Shard[] = [];
  readonly municipal: SurveyedTable[] = [];
  mergers: Mergers = new Map();
  private readonly seen = new Set<string>();

  constructor(
    private readonly say: Say,
    private readonly warn: Warn,
  ) {}

  /** `input` is `[YEAR=]PATH`. */
  async add(input: string, onProgress: (done: number) => void): Promise<void> {
    const { year, path } = splitYear(input);
    await this.noteRefusal(path, async () => {
      const files = await findFiles(path, EXTENSIONS);
      for (const [index, file] of files.entries()) {
        const key = `${year}=${resolve(file)}`;
        if (this.seen.has(key)) continue;
        this.seen.add(key);
        onProgress(index / files.length);
        await this.noteRefusal(file, () => this.addFile(file, year));
      }
    });
  }

  private async noteRefusal(file: string, work: () => Promise<void>): Promise<void> {
    const fault = await orRefusal(work);
    if (!fault) return;
    const { reason, place } = fault;
    this.note(file, {
      kind: "unreadable",
      note: located(reason, place.file === file ? { ...place, file: "" } : place),
    });
  }

  private note(file: string, { kind, note }: Described): void {
    this.findings.push({ kind, file, note: this.say(note) });
  }

  private unknown(file: string, note: Message): void {
    this.note(file, { kind: "unknown", note });
  }

  private async addFile(file: string, year: number | undefined): Promise<void> {
    const extension = extensionOf(file);
    if (extension === ".meshpop") return void this.findings.push(describeResult(file));
    if (RASTER_EXTENSIONS.includes(extension)) return this.note(file, await describeRaster(file));
    if (extension === ".json" && (await isSettings(file))) {
      const { shared, commands } = readSettings(file);
      const note = message("inspect.settings", { names: [...shared.keys(), ...commands.keys()] });
      return this.note(file, { kind: "settings", note });
    }
    if ([".dbf", ".shx", ".prj", ".cpg"].includes(extension))
      return this.unknown(file, message("inspect.shapefilePart"));
    const entries = extension === ".zip" ? listZip(file).filter(({ name }) => !isLitter(name)) : [{ name: file }];
    const holds = (extensions: readonly string[]): boolean =>
      entries.some(({ name }) => extensions.includes(extensionOf(name)));
    if (holds(PLACE_EXTENSIONS) || holds(RASTER_EXTENSIONS))
      return this.note(file, await describePlaces(file, this.warn));
    if (holds(LAYER_EXTENSIONS)) {
      await this.addLayers(file);
      if (!holds(TABLE_EXTENSIONS)) return;
    }
    const sources = await findSources(file, TABLE_EXTENSIONS);
    for (const source of sources) {
      await this.noteRefusal(source.label, () => this.addTable(source, file, year, sources.length > 1));
      // A city's register is many files, which date and complete one another, and are told of together.
      if (this.findings.at(-1)?.kind === "towns") break;
    }
  }

  private async addLayers(file: string): Promise<void> {
    for (const layer of await findLayers([file])) {
      const fault = await orRefusal(async () => {
        const shards = await openLayer(layer);
        this.findings.push(await describeBoundaries(layer, shards));
        this.shards.push(...shards);
      });
      if (fault) this.note(file, await describeLayer(layer, file, fault, this.warn));
    }
  }

  private async addTable(
    source: Source,
    file: string,
    year: number | undefined,
    isAmongOthers: boolean,
  ): Promise<void> {
    const bytes = readSource(source);
    if (!source.entry && !TABLE_EXTENSIONS.includes(extensionOf(file)) && isBinary(bytes))
      return this.unknown(file, message("inspect.binary"));
    let sheets: Sheet[] | undefined;
    const open = async (): Promise<Sheet[]> => (sheets ??= await sheetsOf(source, bytes, this.warn));
    const meshes = await orRefusal(() => findMeshTables(source, bytes, this.warn, open));
    if (!(meshes instanceof InputError) && meshes.length > 0)
      return this.addMeshes({ year, tables: tablesOfYear({ year, tables: meshes }) }, source.label);
    const table: TableFile = { path: file, year, isAmongOthers, sheets: await open(), warn: this.warn };
    const described =
      meshes instanceof InputError ? await insteadOfMesh(table, meshes) : await this.otherTable(table, source, bytes);
    if (described) this.note(file, described);
  }

  private addMeshes(input: MeshInput, file: string): void {
    this.findings.push(...input.tables.map((table) => describeMesh(table, input.year)));
    if (input.tables.some(({ year = 0 }) => year > new Date().getFullYear()))
      this.warn(message("inspect.yearsToCome", { file }));
    else this.meshes.push(input);
  }

  /** Notes a municipal or an unknown table itself, and returns what any other is. */
  private async otherTable(table: TableFile, source: Source, bytes: Buffer): Promise<Described | undefined> {
    const early = await firstOf(beforeMunicipal, table);
    if (early) return early;
    const read = await orRefusal(() => surveyMunicipal(table, bytes));
    if (read instanceof InputError) return insteadOfMunicipal(table, read);
    if (read) {
      this.municipal.push(...read.tables);
      this.findings.push(...read.tables.map(({ finding }) => finding));
      for (const other of read.others) this.note(other.file, other);
      return read.hasDistricts && !table.isAmongOthers ? firstOf([townsIfReadable], table) : undefined;
    }
    const described = await describeTable(table);
    if (described) return described;
    const merged = table.isAmongOthers ? undefined : await describeMergers(table);
    if (merged?.mergers) this.mergers = new Map([...this.mergers, ...merged.mergers]);
    const last = merged ?? (await firstOf(lastOfAll, table));
    if (last) return last;
    const [first] = table.sheets[0].rows;
    this.unknown(source.label, message("inspect.unknownTable", { start: first?.cells.join() ?? "" }));
    return undefined;
  }
}
