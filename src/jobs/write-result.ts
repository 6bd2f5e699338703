/** From a finished projection to the files that the user asked for. */
import { writeFileSync } from "node:fs";
import { InputError, type Warn } from "../errors.js";
import type { Result } from "../mesh/result.js";
import { extensionOf } from "../read/files.js";
import { joinOutlines } from "../stored/layout.js";
import { chooseFeatures } from "../write/layer/features.js";
import { MLIT_CLASSES } from "../write/layer/mlit.js";
import { type Output, withOutputs } from "../write/outputs.js";
import { rasterStyle, vectorStyle } from "../write/qgis-style.js";
import { readSpool, type Spool } from "../write/spool.js";
import type { JobOptions } from "./job.js";
import type { Boundaries, Geography } from "./output/geography.js";
import { type ResultSource, withLayer } from "./output/layers.js";
import { choicesOf, outputPaths, type ResultOutputOptions, stylesOf } from "./output/options.js";
import type { LayerJob } from "./output/streaming.js";
import { isMap, LAYER_EXTENSIONS, writeLayer } from "./output/write-layer.js";
import type { RunRecord } from "./output/write-stored.js";
import type { Pool } from "./pool/pool.js";

export { outputPaths, type ResultOutputOptions };

const STORED = ".meshpop";

export interface Projection extends RunRecord {
  readonly spool: Spool;
  readonly boundaries: Boundaries;
}

export interface Writing {
  readonly options: ResultOutputOptions & JobOptions;
  readonly outputs: readonly Output[];
  readonly pool: Pool;
  readonly warn: Warn;
  readonly reachYear?: LayerJob["reachYear"];
}

/** True if the only output takes each year once and in order, so that none has to be kept. */
export function takesYearsInTurn({ outputs, options }: Writing): boolean {
  return outputs.length === 1 && outputs[0].extension === ".csv" && options.columns !== "mlit";
}

/** Checks the output options before any work is done. */
export function withResultOutputs<T>(
  options: ResultOutputOptions,
  inputs: readonly string[],
  work: (outputs: Output[]) => Promise<T>,
  extensions = [...LAYER_EXTENSIONS, STORED],
): Promise<T> {
  const { out = [], force } = options;
  choicesOf(options);
  const idle = (["ages", "bbox", "area", "by", "columns"] as const).find((name) => options[name]?.length);
  if (idle && out.length > 0 && extensions.includes(STORED) && out.every((path) => extensionOf(path) === STORED)) {
    throw new InputError(
      `--${idle} does not apply to a .meshpop file, which holds every cell and age.`,
      "Leave it out here, and give it to meshpop export.",
    );
  }
  // A style is only ever written beside a map.
  const allKnown = out.every((path) => extensions.includes(extensionOf(path)));
  const rules = { extensions: allKnown ? [...extensions, ".qml"] : extensions, force, inputs };
  return withOutputs(allKnown ? outputPaths(options) : out, rules, work);
}

export async function writeProjection(projection: Projection, writing: Writing): Promise<void> {
  const { spool, boundaries } = projection;
  const { options, outputs, pool } = writing;
  const result = readSpool(spool);
  let geography: Geography | undefined;
  const trace = async (): Promise<Geography> => {
    const { traceGeography } = await import("./output/geography.js");
    geography ??= await traceGeography(result, boundaries, pool);
    return geography;
  };
  // A stored result keeps the projection's warnings, not those about the other files.
  const record = { ...projection, warnings: [...projection.warnings] };
  const outlineOf = async (zone: number): Promise<Int32Array> => (geography ?? (await trace())).outlines[zone];
  await writeLayers({ result, source: spool, years: result.info.years, outlineOf }, writing);
  for (const output of outputs.filter(({ extension }) => extension === STORED)) {
    options.onProgress?.("storing", 0);
    const { writeStored } = await import("./output/write-stored.js");
    await writeStored(record, await trace(), output, pool);
  }
}

export interface Writable {
  readonly result: Result;
  readonly source: ResultSource;
  readonly years: readonly number[];
  /** A zone's outline, as `packShape` gives it. */
  outlineOf(zone: number): Int32Array | Promise<Int32Array>;
}

/** Writes the tables, maps and styles among the outputs, and returns the number of features in each. */
export async function writeLayers({ result, source, years, outlineOf }: Writable, writing: Writing): Promise<number> {
  const { options, pool, warn, reachYear } = writing;
  const outputs = writing.outputs.filter(({ extension }) => extension !== STORED);
  if (outputs.length === 0) return 0;
  const { ages, columns, ...selection } = choicesOf(options);
  const { classes } = result.info;
  if (columns === "mlit" && ages === "five" && classes < MLIT_CLASSES) {
    warn(
      `This result's ages end at ${5 * (classes - 1)} and over, where MLIT's go on to 95. ` +
        `PT${classes} holds all of them, and there is no later class.`,
    );
  }
  const features = chooseFeatures(result, selection);
  const packed: Int32Array[] = [];
  const needsOutlines = !features.grid && outputs.some(({ extension }) => isMap(extension));
  if (needsOutlines) for (const zone of features.tags) packed.push(await outlineOf(zone));
  const view = { ...features, years, ages, columns, outlines: needsOutlines ? joinOutlines(packed) : undefined };
  const styles = stylesOf(options);
  const onProgress = (done: number): void => options.onProgress?.("writing", done);
  await withLayer({ result: source, view }, async (layerSource, layer) => {
    for (const output of outputs) {
      if (styles.has(output.path))
        writeFileSync(output.draft, (styles.get(output.path) ? rasterStyle : vectorStyle)(layer));
      else await writeLayer({ source: layerSource, layer, output, pool, onProgress, reachYear }, warn);
    }
  });
  return features.tags.length;
}
