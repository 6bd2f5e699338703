/** From a finished projection to the files that the user asked for. */
import { basename } from "node:path";
import type { Pool } from "../../workers/pool.js";
import { refusal } from "../errors.js";
import { extensionOf } from "../read/files.js";
import { narrowedDistricts } from "../result/districts.js";
import type { Result } from "../result/result.js";
import { withDraft } from "../write/formats/job.js";
import { LAYER_EXTENSIONS } from "../write/formats/list.js";
import { isAreaUnit, narrowingFor, wantedZones } from "../write/layer/selection.js";
import { type Output, withOutputs } from "../write/outputs.js";
import { withSource } from "../write/source.js";
import { readSpool, type Spool } from "../write/spool.js";
import { choicesOf, outputPaths, type ResultOutputOptions, stylesOf } from "./output/options.js";
import { progress, viewOf, type Writing, writeView } from "./output/view.js";
import type { RunRecord } from "./output/write-stored.js";

export { outputPaths, type ResultOutputOptions, type Writing };

const STORED = ".meshpop";
const ONLY_FOR_LAYERS = [
  "ages",
  "bands",
  "sexes",
  "change",
  "shares",
  "by",
  "columns",
  "scenario",
  "difference",
  "quantity",
  "bbox",
] as const;

export interface Projection extends RunRecord {
  readonly spool: Spool;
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
  const name = ONLY_FOR_LAYERS.find((each) => [options[each]].flat().some(Boolean));
  if (name && out.length > 0 && extensions.includes(STORED) && out.every((path) => extensionOf(path) === STORED))
    throw refusal("output.notForStored", { name });
  // A style is only ever written beside a map.
  const allKnown = out.every((path) => extensions.includes(extensionOf(path)));
  const styles = allKnown ? [...stylesOf(options).keys()] : [];
  return withOutputs(
    [...out, ...styles],
    { extensions: [...extensions, ...styles.map(extensionOf)], force, inputs },
    work,
  );
}

/** True if any output counts the people of a zone, and not only those of whole cells. */
export function needsParts({ options: { by, clip }, outputs }: Writing): boolean {
  return Boolean(clip) || isAreaUnit(by) || outputs.some(({ extension }) => extension === STORED);
}

export async function writeProjection({ spool, ...record }: Projection, writing: Writing): Promise<void> {
  const { options, outputs, pool, warn } = writing;
  const result = readSpool(spool);
  const all = record.towns?.length
    ? (await import("./output/districts.js")).districtsOf(result, record.towns, warn)
    : undefined;
  // A stored result keeps the projection's warnings, not those about the other files.
  const warnings = [...record.warnings];
  const inputs = record.inputs.map(({ role, path }) => ({ role, name: basename(path) }));
  const layers = { ...writing, inputs, outputs: outputs.filter(({ extension }) => extension !== STORED) };
  if (layers.outputs.length > 0) {
    const outlining = { ofZones: () => traceOutlines(result, record, pool), districts: all };
    await writeView(spool, await viewOf(result, result.info.years, outlining, layers), layers);
  }
  for (const output of outputs.filter(({ extension }) => extension === STORED)) {
    progress(options, "output.storing", 0);
    const { areas, clip } = choicesOf(options);
    const [narrowing, wanted] = [narrowingFor(result, { areas, clip }), wantedZones(result.info.zones, { areas })];
    const codes = new Set(result.info.zones.filter((_, zone) => wanted(zone)).map(({ code }) => code));
    const districts = all && narrowing ? narrowedDistricts(all, codes, narrowing.parts) : all;
    const { writeStored } = await import("./output/write-stored.js");
    await withSource(spool, narrowing, (source) =>
      withDraft(output, (fd) => writeStored(source, { ...record, warnings, districts }, wanted, fd, pool)),
    );
  }
}

async function traceOutlines(
  result: Result,
  { boundaries }: RunRecord,
  pool: Pool,
): Promise<(zone: number) => Int32Array> {
  const { traceGeography } = await import("./output/geography.js");
  const { outlines } = await traceGeography(result, result.info.zones, boundaries, pool);
  return (zone) => outlines[zone];
}
