/** Tells the files that are no tables: layers that are not boundaries, GeoTIFFs and settings. */
import { InputError, messageOf, orRefusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { rounded } from "../../numbers.js";
import { type BoundaryFile, visitFeatures } from "../../read/boundaries/layers.js";
import { readDevelopments } from "../../read/developments.js";
import { describePlaces } from "../../read/places/describe.js";
import { isWorkbook } from "../../read/sheets.js";
import { headOf } from "../../read/source.js";
import { decodeText } from "../../read/text.js";
import type { Described } from "./findings.js";

/** What the reader of boundaries says of a layer that may be good for something else. */
const OF_ANOTHER_KIND = /^boundaries\.(noCode|badCode|notAreas|badPolygon|notCollection|isMesh)$/;

/** UTF-16 has zero bytes too, but no other control characters. */
export function isBinary(bytes: Buffer): boolean {
  return !isWorkbook(bytes) && /[^\P{Cc}\s]/u.test(decodeText(bytes.subarray(0, 1000)));
}

export async function isSettings(file: string): Promise<boolean> {
  const head = (await headOf({ label: file, name: file, size: 0 })).toString();
  return /"version"\s*:/.test(head) && !/"(features|FeatureCollection)"/.test(head);
}

export function projectionOf(columns: readonly string[], cells: number): Described {
  const years = columns.flatMap((name) => /^PTN_(\d{4})$/i.exec(name)?.[1] ?? []);
  const hasAges = columns.some((name) => /^PT0?1_/i.test(name));
  return { kind: "projection", note: message("inspect.projection", { cells, years, hasAges }) };
}

/** `fault` is why the layer is no municipal boundaries. */
export async function describeLayer(
  layer: BoundaryFile,
  file: string,
  fault: InputError,
  warn: Warn,
): Promise<Described> {
  if (fault.code === "boundaries.isProjection") {
    let [columns, cells]: [string[], number] = [[], 0];
    await visitFeatures(layer, ({ attributes }) => {
      if (cells++ === 0) columns = Object.keys(attributes);
    });
    return projectionOf(columns, cells);
  }
  if (!OF_ANOTHER_KIND.test(fault.code)) throw fault;
  const developments = "json" in layer && (await orRefusal(() => readDevelopments(file, () => {})));
  if (Array.isArray(developments))
    return { kind: "developments", note: message("inspect.developments", { places: developments.length }) };
  const described = await describePlaces("json" in layer ? { single: layer.json } : layer, warn);
  if (fault.code === "boundaries.badCode") warn(messageOf(fault));
  return described;
}

export async function describeRaster(file: string): Promise<Described> {
  const { readRaster } = await import("../../read/raster.js");
  const { bounds, ...raster } = await readRaster(file);
  const classes = raster.totals.length === 0 && raster.bands === 1 && (await orRefusal(() => describePlaces(file)));
  const size = message("inspect.raster", { ...raster, bounds: bounds.map((side) => rounded(side)) });
  const isOfClasses = classes && !(classes instanceof InputError);
  return {
    kind: "raster",
    note: isOfClasses ? message("inspect.rasterOfClasses", { size, classes: classes.note }) : size,
  };
}
