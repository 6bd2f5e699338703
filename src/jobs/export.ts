import { type ThreadOptions, threadCount, withPool } from "../../workers/pool.js";
import { refusal } from "../errors.js";
import { EXPORT_OPTIONS } from "../options/export.js";
import { PICTURE_FLAGS } from "../options/report-picture-flags.js";
import { extensionOf } from "../read/files.js";
import { openStored, type StoredResult } from "../read/stored/open.js";
import { chosenYears } from "../result/labels.js";
import { packShape } from "../stored/layout.js";
import { LAYER_EXTENSIONS } from "../write/formats/list.js";
import type { Output } from "../write/outputs.js";
import { type Job, type JobOptions, type JobSummary, runJob } from "./job.js";
import { viewOf, type Writing, writeView } from "./output/view.js";
import type { PictureOptions } from "./report-picture.js";
import { outputPaths, type ResultOutputOptions, withResultOutputs } from "./write-result.js";

export interface ExportOptions extends ResultOutputOptions, PictureOptions, JobOptions, ThreadOptions {
  /** A `.meshpop` file. */
  readonly result: string;
  readonly out: readonly string[];
  /** For `by: "town"`: outlines of towns or any districts, in place of those that the result holds. */
  readonly townBoundaries?: readonly string[];
}

export interface ExportSummary extends JobSummary {
  /** The cells, municipalities or towns in each file. */
  readonly features: number;
  readonly years: readonly number[];
  readonly scenarios: readonly string[];
  readonly quantities: readonly string[];
  readonly outputs: readonly string[];
}

/** Up to this many cells times years, starting workers takes longer than they save. */
const SMALL_ROWS = 300_000;
const PICTURE = ".png";

type Written = Omit<ExportSummary, "outputs" | keyof JobSummary>;

/** Writes a stored result as tables and maps. */
export function exportResult(options: ExportOptions): Promise<ExportSummary> {
  return runJob(EXPORT_OPTIONS, options, async (job) => {
    if (options.out.length === 0) throw refusal("output.nothingToWrite");
    const flag = Object.keys(PICTURE_FLAGS).find((name) => options[name as keyof PictureOptions] != null);
    if (flag && !options.out.some((path) => extensionOf(path) === PICTURE)) throw refusal("report.noPicture", { flag });
    const result = openStored(options.result);
    try {
      return await write(result, options, job);
    } finally {
      result.close();
    }
  });
}

async function write(
  result: StoredResult,
  options: ExportOptions,
  job: Job,
): Promise<Omit<ExportSummary, keyof JobSummary>> {
  const { warn } = job;
  const { by, townBoundaries = [] } = options;
  if (townBoundaries.length > 0 && by !== "town") throw refusal("output.townBoundariesIdle");
  const years = chosenYears(result.info, options.years, options.result);
  const threads = threadCount(options, result.grid.keys.length * years.length <= SMALL_ROWS);
  const towns = townBoundaries.length > 0 ? await import("./output/districts.js") : undefined;
  const inputs = [options.result, ...((await towns?.filesOfOutlines(townBoundaries)) ?? [])];
  const writeLayers = async (writing: Writing): Promise<Written> => {
    const stored = by === "town" && !towns ? result.districts() : undefined;
    const districts = stored ?? (await towns?.readDistricts(result, townBoundaries, warn));
    const ofZones = async () => (zone: number) => packShape(result.outline(zone));
    const view = await viewOf(result, years, { ofZones, districts }, writing);
    await writeView(result.source, view, writing);
    return {
      features: view.features.tagging.tags.length,
      years,
      scenarios: view.scenarios,
      quantities: view.columns.quantities,
    };
  };
  const writeAll = async (all: Output[]): Promise<Written> => {
    const pictures = all.filter(({ extension }) => extension === PICTURE);
    const outputs = all.filter((output) => !pictures.includes(output));
    if (pictures.length > 0) {
      const drawn = await (await import("./report-picture.js")).writePictures(result, options, pictures, job);
      if (outputs.length === 0) return drawn;
    }
    return withPool(threads, (pool) => writeLayers({ options, outputs, pool, warn, inputs: result.provenance.inputs }));
  };
  const written = await withResultOutputs(options, inputs, writeAll, [...LAYER_EXTENSIONS, PICTURE]);
  return { ...written, outputs: outputPaths(options) };
}
