/** What a GeoTIFF holds, such as one that `export` wrote or another publisher's population grid. */
import { addDecoder, fromArrayBuffer, fromFile, type GeoTIFF, type GeoTIFFImage } from "geotiff";
import { explainFileError, InputError, refusal } from "../errors.js";
import { rangesOf } from "../grid/grid.js";
import { LIMITS } from "../limits.js";
import { LzwDecoder } from "./places/formats/lzw.js";
import { readSource, type Source } from "./source.js";

export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly bands: number;
  /** West, south, east and north, in its own coordinates. */
  readonly bounds: readonly number[];
  /** The people in its first and last band named like `total_2025`. */
  readonly totals: readonly { readonly band: string; readonly people: number }[];
}

const ROWS_AT_ONCE = 512;
const LZW = 5;

addDecoder(LZW, async () => LzwDecoder);

/** Opens a GeoTIFF for `use`. One that the library cannot read is refused. */
export async function withRaster<T>(source: Source, use: (image: GeoTIFFImage) => Promise<T>): Promise<T> {
  let tiff: GeoTIFF | undefined;
  try {
    const unzipped = source.entry && new Uint8Array(readSource(source, LIMITS.unpackedBytes));
    tiff = await (unzipped ? fromArrayBuffer(unzipped.buffer) : fromFile(source.name));
    return await use(await tiff.getImage());
  } catch (thrown) {
    const error = explainFileError(thrown, source.label);
    throw error instanceof InputError
      ? error
      : refusal("places.damaged", { format: "GeoTIFF" }, { file: source.label });
  } finally {
    await tiff?.close();
  }
}

export function readRaster(file: string): Promise<Raster> {
  return withRaster({ label: file, name: file, size: 0 }, describe);
}

async function describe(image: GeoTIFFImage): Promise<Raster> {
  const [width, height, bands] = [image.getWidth(), image.getHeight(), image.getSamplesPerPixel()];
  const named: { band: string; sample: number }[] = [];
  for (let sample = 0; sample < bands && 4 * width * height <= LIMITS.unpackedBytes; sample++) {
    const band = String((await image.getGDALMetadata(sample))?.DESCRIPTION);
    if (/^total_\d{4}$/.test(band)) named.push({ band, sample });
  }
  const noData = image.getGDALNoData();
  const totals: Raster["totals"][number][] = [];
  for (const { band, sample } of named.filter((_, index) => index === 0 || index === named.length - 1)) {
    let people = 0;
    for (const { from, to } of rangesOf(height, ROWS_AT_ONCE)) {
      const [pixels] = await image.readRasters({ samples: [sample], window: [0, from, width, to] });
      for (const count of pixels) if (count !== noData && count > 0) people += count;
    }
    totals.push({ band, people });
  }
  return { width, height, bands, bounds: image.getBoundingBox(), totals };
}
