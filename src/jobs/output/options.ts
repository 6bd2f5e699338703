/** The options that `project` and `export` share, and their checks. */
import { extname } from "node:path";
import { InputError, quote } from "../../errors.js";
import { CELL_SIZES } from "../../grid/coarse.js";
import { type Box, JAPAN } from "../../grid/mesh-code.js";
import { parseAreaCode, parsePrefecture } from "../../municipal/codes.js";
import { extensionOf } from "../../read/files.js";
import { AGE_DETAILS, type AgeDetail } from "../../write/columns.js";
import type { Selection, SumUnit } from "../../write/layer/features.js";
import { COLUMN_STYLES, type ColumnStyle } from "../../write/layer/result-layer.js";
import type { OutputOptions } from "../job.js";
import { checkChoice } from "../job.js";
import { isMap, isRaster } from "./write-layer.js";

export interface ResultOutputOptions extends OutputOptions {
  /** The years to write. The default is all, the base year included. */
  readonly years?: readonly number[];
  /** The ages to write. The default is `five`. */
  readonly ages?: AgeDetail;
  /** Write only what overlaps this box: west, south, east and north in degrees. */
  readonly bbox?: readonly number[];
  /** Write only what overlaps these municipalities, designated cities or prefectures, by their codes. */
  readonly area?: readonly string[];
  /** Add up to larger cells, or to municipalities. */
  readonly by?: SumUnit;
  /** `mlit` gives the columns of MLIT's own mesh projection. */
  readonly columns?: ColumnStyle;
  /** Write a QGIS style beside each map. */
  readonly style?: boolean;
}

export interface Choices extends Selection {
  readonly ages: AgeDetail;
  readonly columns: ColumnStyle;
}

export function choicesOf({
  ages = "five",
  columns = "meshpop",
  by,
  bbox,
  area = [],
  out = [],
}: ResultOutputOptions): Choices {
  const raster = out.find((path) => isRaster(extensionOf(path)));
  if (raster && by === "municipality") {
    throw new InputError("A GeoTIFF holds cells, not municipalities.", "Write .fgb, or leave out --by.", {
      file: raster,
    });
  }
  return {
    ages: checkChoice("ages", ages, AGE_DETAILS),
    columns: checkChoice("columns", columns, COLUMN_STYLES),
    by: by && checkChoice("by", by, [...Object.keys(CELL_SIZES), "municipality"] as SumUnit[]),
    box: bbox && boxOf(bbox),
    areas: area.map(areaCodeOf),
  };
}

function boxOf(bbox: readonly number[]): Box {
  const [west, south, east, north] = bbox;
  const refusal = (problem: string): InputError =>
    new InputError(`--bbox ${problem}.`, "Give west,south,east,north in degrees, such as 132.3,34.3,132.6,34.5.");
  if (bbox.length !== 4 || !bbox.every(Number.isFinite)) throw refusal("is not four numbers");
  if (bbox.some((degrees) => Math.abs(degrees) > 180)) throw refusal("looks like metres");
  if (Math.max(west, east) < JAPAN.west && Math.min(south, north) > 90) throw refusal("has its latitudes first");
  if (west >= east || south >= north) throw refusal("has its sides out of order");
  return { west, south, east, north };
}

function areaCodeOf(text: string): string {
  const digits = String(text).normalize("NFKC").trim();
  const code = parsePrefecture(digits) ?? parseAreaCode(digits);
  if (code) return code;
  throw new InputError(
    `--area cannot be ${quote(digits)}.`,
    "Give a municipal code such as 34202, or a prefecture's such as 34.",
  );
}

/** Each style file, and whether it is a raster's. QGIS looks for it under the map's own name. */
export function stylesOf({ out = [], style }: ResultOutputOptions): Map<string, boolean> {
  const styles = new Map<string, boolean>();
  if (!style) return styles;
  for (const path of out.filter((each) => isMap(extensionOf(each)))) {
    const file = `${path.slice(0, -extname(path).length)}.qml`;
    const raster = isRaster(extensionOf(path));
    if (styles.get(file) === !raster) {
      throw new InputError(
        "A GeoTIFF and a vector map need different styles, and both would have this name.",
        "Give the two maps different names.",
        { file },
      );
    }
    styles.set(file, raster);
  }
  if (styles.size === 0) throw new InputError("--style needs a map.", "Add one, such as --out map.fgb.");
  return styles;
}

/** Every file that the options ask for. */
export function outputPaths(options: ResultOutputOptions): string[] {
  return [...(options.out ?? []), ...stylesOf(options).keys()];
}
