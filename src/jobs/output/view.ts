/** What the options choose of a result, and its tables, maps and styles. */
import { writeFileSync } from "node:fs";
import type { Pool } from "../../../workers/pool.js";
import type { Warn } from "../../errors.js";
import { creditOf } from "../../map/credit.js";
import { message, type PlainCode, speaker } from "../../messages/message.js";
import { extensionOf } from "../../read/files.js";
import { checkBands } from "../../result/bands.js";
import { chosenQuantities, chosenScenarios } from "../../result/labels.js";
import { type Narrowing, narrowed } from "../../result/narrow.js";
import type { Contents, Result } from "../../result/result.js";
import type { LayerJob } from "../../write/formats/job.js";
import { isMap, kindOf } from "../../write/formats/list.js";
import { checkFit, writeLayer } from "../../write/formats/write.js";
import { chooseFeatures, type Outlining } from "../../write/layer/features.js";
import { MLIT_CLASSES } from "../../write/layer/mlit.js";
import { resultLayer, type View } from "../../write/layer/result-layer.js";
import { narrowingFor } from "../../write/layer/selection.js";
import { sourceOf, withLayer } from "../../write/layer/source.js";
import type { Output } from "../../write/outputs.js";
import { type Origin, resultAt, withSource } from "../../write/source.js";
import { type JobOptions, languageOf } from "../job.js";
import { choicesOf, type ResultOutputOptions, stylesOf } from "./options.js";

export interface Writing {
  readonly options: ResultOutputOptions & JobOptions;
  readonly outputs: readonly Output[];
  readonly pool: Pool;
  readonly warn: Warn;
  /** The files that the result was made from, for a web page to credit. */
  readonly inputs?: readonly { readonly role: string; readonly name: string }[];
}

/** Refuses a choice of scenarios, quantities or ages that a result cannot give. `project` knows that before it projects. */
export function checkContents(contents: Contents, options: ResultOutputOptions): Pick<View, "scenarios" | "columns"> {
  const { columns } = choicesOf(options);
  checkBands(columns.bands, contents.info.classes);
  const quantities = chosenQuantities(contents, options).map(({ name }) => name);
  return { scenarios: chosenScenarios(contents, options), columns: { ...columns, quantities } };
}

interface NarrowedView extends View {
  readonly narrowing?: Narrowing;
}

/** It reads none of the numbers, and refuses what an output cannot hold. */
export async function viewOf(
  whole: Result,
  years: readonly number[],
  outlining: Outlining,
  { options, outputs, warn }: Writing,
): Promise<NarrowedView> {
  const { scenarios, columns } = checkContents(whole, options);
  const { classes } = whole.info;
  if (columns.style === "mlit" && columns.ages === "five" && classes < MLIT_CLASSES)
    warn(message("output.mlitAges", { classes }));
  const selection = choicesOf(options);
  const narrowing = narrowingFor(whole, selection);
  const ofZones = outputs.some(({ extension }) => isMap(extension)) ? outlining.ofZones : undefined;
  const result = narrowed(whole, narrowing);
  const view = {
    features: await chooseFeatures(result, selection, { ...outlining, ofZones }),
    years,
    scenarios,
    columns,
  };
  for (const output of outputs) checkFit(resultLayer(result, view), output);
  return { ...view, narrowing };
}

/** The outputs are layers and their styles. */
export function writeView(
  origin: Origin,
  { narrowing, ...given }: NarrowedView,
  writing: Writing,
  isQuiet = false,
): Promise<void> {
  const { options, outputs, pool, warn, inputs = [] } = writing;
  const styles = stylesOf(options);
  const onProgress = (done: number): void => (isQuiet ? undefined : progress(options, "output.writing", done));
  return withSource(origin, narrowing, async (result) => {
    for (const output of outputs) {
      const map = styles.get(output.path);
      // A browser downloads every column of a tile.
      const isBrief = !options.ages && kindOf(extensionOf(map ?? output.path)) === "tiles";
      const view: View = isBrief ? { ...given, columns: { ...given.columns, ages: "broad" } } : given;
      const coarser: LayerJob["coarser"] = async (by) => {
        const features = await chooseFeatures(await resultAt(result), { ...choicesOf(options), by }, {});
        return sourceOf({ result, view: { ...view, features } });
      };
      await withLayer({ result, view }, async (source, layer) => {
        if (!map) return writeLayer({ source, layer, output, pool, onProgress, coarser }, warn);
        const { styleOf } = await import("../../write/styles/style.js");
        const credit = creditOf({ info: (await resultAt(result)).info, provenance: { inputs } }, languageOf(options));
        writeFileSync(output.draft, styleOf(layer, map, speaker(languageOf(options)), credit));
      });
    }
  });
}

export function progress(options: JobOptions, stage: PlainCode, done: number): void {
  options.onProgress?.(speaker(languageOf(options))(stage), done);
}
