/** A GeoTIFF of classes, such as flood depths, as one area for each class. */
import { basename, extname } from "node:path";
import type { GeoTIFFImage } from "geotiff";
import type { Area } from "../../../catchment/types.js";
import { refusal } from "../../../errors.js";
import { rangesOf } from "../../../grid/grid.js";
import { boxOfShape, type Ring, type Shape } from "../../../grid/shape.js";
import { message } from "../../../messages/message.js";
import { converterFrom, projectionOfEpsg } from "../../boundaries/projection.js";
import { withRaster } from "../../raster.js";
import type { Source } from "../../source.js";
import { checkInJapan } from "../point.js";
import { traceClasses } from "./trace.js";

/** A prefecture at 5 m has about 500 million. */
const MOST_PIXELS = 4_000_000_000;
const PIXELS_AT_ONCE = 1 << 24;
const MOST_CORNERS = 40_000_000;
const MOST_CLASSES = 255;
/** The GeoTIFF keys' codes for a system that is spelt out instead of named, and for pixels that are points. */
const [USER_DEFINED, PIXEL_IS_POINT] = [32767, 2];

interface RasterClass {
  /** Its value, or its lower break. */
  readonly value: number;
  readonly name: string;
  readonly rings: Ring[];
}

/** With `breaks`, a class is from one break up to the next, and what is below the first is in none. */
export function readClasses(source: Source, breaks: readonly number[] = []): Promise<Area[]> {
  const file = source.label;
  return withRaster(source, async (image) => {
    const [width, height, bands] = [image.getWidth(), image.getHeight(), image.getSamplesPerPixel()];
    if (bands !== 1) throw refusal("places.rasterBands", { bands }, { file });
    const block = image.getTileWidth() * image.getTileHeight();
    if (width * height > MOST_PIXELS || width > PIXELS_AT_ONCE || block > MOST_PIXELS / 8)
      throw refusal("places.rasterTooLarge", { limit: MOST_PIXELS }, { file });
    const toDegrees = await placing(image, file);
    const whole = [{ points: Float64Array.of(0, 0, width, 0, width, height, 0, height), hole: false }];
    toDegrees(whole);
    checkInJapan(boxOfShape(whole), message("places.raster"), { file });
    const classes = await traced(
      image,
      [...new Set(breaks)].sort((a, b) => a - b),
      file,
    );
    if (classes.length === 0) throw refusal("places.rasterEmpty", { file });
    // One place for all, which tells that they are of one raster.
    const place = { file };
    return classes.map(({ value, name, rings }) => {
      toDegrees(rings);
      const attributes = { class: breaks.length > 0 ? name : value };
      return {
        name: `${basename(source.name, extname(source.name))} ${name}`,
        shape: rings,
        isClass: true,
        attributes,
        place,
      };
    });
  });
}

/** Returns what turns a shape from pixels into degrees, in place. */
async function placing(image: GeoTIFFImage, file: string): Promise<(shape: Shape) => void> {
  const tags = image.getFileDirectory();
  const [matrix, tie, scale] = (["ModelTransformation", "ModelTiepoint", "ModelPixelScale"] as const).map(
    (tag) => tags.getValue(tag) as ArrayLike<number> | undefined,
  );
  const affine = matrix
    ? [matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]]
    : tie && scale && [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
  const keys = image.getGeoKeys() ?? {};
  const epsg = keys.ProjectedCSTypeGeoKey ?? keys.GeographicTypeGeoKey;
  const isUnnamed = epsg === undefined || epsg === USER_DEFINED;
  const mayBeDegrees =
    keys.ProjectedCSTypeGeoKey === undefined && !/tokyo|bessel/i.test(String(keys.GeogCitationGeoKey));
  if (!affine || (isUnnamed && !mayBeDegrees)) throw refusal("places.rasterNowhere", { file });
  const projection = isUnnamed ? undefined : projectionOfEpsg(epsg, file);
  const convert = projection ? await converterFrom(projection, file) : undefined;
  const shift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  return (shape) => {
    for (const { points } of shape) {
      for (let at = 0; at < points.length; at += 2) {
        const [x, y] = [points[at] - shift, points[at + 1] - shift];
        points[at] = affine[0] * x + affine[1] * y + affine[2];
        points[at + 1] = affine[3] * x + affine[4] * y + affine[5];
      }
    }
    convert?.(shape);
  };
}

/** In pixels, by ascending value. Each strip of rows is traced by itself. */
async function traced(image: GeoTIFFImage, breaks: readonly number[], file: string): Promise<RasterClass[]> {
  const [width, height, tall] = [image.getWidth(), image.getHeight(), image.getTileHeight()];
  const classes = breaks.map(
    (value, at): RasterClass => ({
      value,
      name: at + 1 < breaks.length ? `${value}-${breaks[at + 1]}` : `${value}+`,
      rings: [],
    }),
  );
  const numberOf = classifier(image, classes, file);
  let corners = 0;
  for (const { from, to } of rangesOf(height, tall * Math.max(1, Math.floor(PIXELS_AT_ONCE / width / tall)))) {
    const [pixels] = await image.readRasters({ window: [0, from, width, to] });
    traceClasses(framed(pixels, width, numberOf), width + 2, (number, ring) => {
      for (let at = 1; at < ring.points.length; at += 2) ring.points[at] += from;
      classes[number - 1].rings.push(ring);
      corners += ring.points.length / 2;
      if (corners > MOST_CORNERS) throw refusal("places.rasterTooFine", { limit: MOST_CORNERS }, { file });
    });
  }
  return classes.filter(({ rings }) => rings.length > 0).sort((a, b) => a.value - b.value);
}

function framed(pixels: ArrayLike<number>, width: number, numberOf: (value: number) => number): Uint8Array {
  const rows = pixels.length / width;
  const numbers = new Uint8Array((width + 2) * (rows + 2));
  let last = NaN;
  let number = 0;
  for (let row = 0, at = 0; row < rows; row++) {
    for (let to = (row + 1) * (width + 2) + 1, end = at + width; at < end; at++, to++) {
      if (pixels[at] !== last) number = numberOf(pixels[at]);
      last = pixels[at];
      numbers[to] = number;
    }
  }
  return numbers;
}

/** A value's place in `classes` from 1, or 0 for none. If there are no classes yet, it adds one for each new value. */
function classifier(image: GeoTIFFImage, classes: RasterClass[], file: string): (value: number) => number {
  const [noData, hasBreaks] = [image.getGDALNoData() ?? NaN, classes.length > 0];
  // A depth of 0.3 in single precision is not the 0.3 that the user types.
  const stored = image.getSampleFormat() === 3 && image.getBitsPerSample() === 32 ? Math.fround : Number;
  const numbers = new Map<number, number>();
  if (classes.length > MOST_CLASSES) throw refusal("places.rasterClasses", { limit: MOST_CLASSES }, { file });
  return (value) => {
    if (Number.isNaN(value) || value === stored(noData)) return 0;
    if (hasBreaks) return classes.findLastIndex((each) => value >= stored(each.value)) + 1;
    if (!numbers.has(value)) {
      const shown = Number.isInteger(value) ? value : Number(value.toPrecision(7));
      numbers.set(value, classes.push({ value: shown, name: String(shown), rings: [] }));
      if (classes.length > MOST_CLASSES) throw refusal("places.rasterClasses", { limit: MOST_CLASSES }, { file });
    }
    return numbers.get(value) as number;
  };
}
