/** The options that `project` and `export` share, and their checks. */
import { extname } from "node:path";
import { refusal } from "../../errors.js";
import { type Box, JAPAN } from "../../grid/mesh-code.js";
import { extensionOf } from "../../read/files.js";
import { readBand } from "../../read/places/measures.js";
import type { QuantityChoice, ScenarioChoice } from "../../result/labels.js";
import { isMap, kindOf } from "../../write/formats/list.js";
import type { AgeDetail, ColumnChoice, ColumnStyle, Sexes } from "../../write/layer/columns.js";
import { isAreaUnit, type Selection, type SumUnit } from "../../write/layer/selection.js";
import type { OutputOptions } from "../job.js";

export interface ResultOutputOptions extends OutputOptions, ScenarioChoice, QuantityChoice {
  /** The years to write, which need not be five-year steps. The default is every step, the base year included. */
  readonly years?: readonly number[];
  /** The ages to write. The default is `five`, or for PMTiles `broad`. */
  readonly ages?: AgeDetail;
  /** Ages of one's own in place of those, such as `0-14` and `65+`. */
  readonly bands?: readonly string[];
  /** Whether each age has men and women `apart`, `together`, or `both`. The default is `apart`, or with `bands` `both`. */
  readonly sexes?: Sexes;
  /** Add the change since the result's first year. */
  readonly change?: boolean;
  /** Add each of the `bands` as a percentage of everyone, or else 0–14, 15–64, 65+ and 75+. */
  readonly shares?: boolean;
  /** Write only what overlaps this box: west, south, east and north in degrees. */
  readonly bbox?: readonly number[];
  /** Write only what overlaps these municipalities, designated cities or prefectures, by their codes or names. */
  readonly area?: readonly string[];
  /** In the cells that `area` shares with its neighbours, count only its own people. */
  readonly clip?: boolean;
  /** Add up to larger cells, municipalities or towns. */
  readonly by?: SumUnit;
  /** `mlit` gives the columns of MLIT's own mesh projection. */
  readonly columns?: ColumnStyle;
  /** Write a QGIS style beside each map, and a web page beside each PMTiles file. */
  readonly style?: boolean;
}

export interface Choices extends Selection {
  readonly columns: Omit<ColumnChoice, "quantities">;
}

export function choicesOf(options: ResultOutputOptions): Choices {
  const { by, bbox, area: areas = [], clip, out = [] } = options;
  const file = out.find((path) => isMap(extensionOf(path)) && kindOf(extensionOf(path)) !== "vector");
  if (file && isAreaUnit(by))
    throw refusal("output.onlyCells", { isRaster: kindOf(extensionOf(file)) === "raster" }, { file });
  if (clip && areas.length === 0) throw refusal("output.clipWithoutArea");
  return { by, box: bbox && boxOf(bbox), areas: areas.map(String), clip, columns: columnChoiceOf(options) };
}

function columnChoiceOf(options: ResultOutputOptions): Choices["columns"] {
  const { ages = "five", columns: style = "meshpop", change = false, shares = false, difference = false } = options;
  const bands = (options.bands ?? []).map(readBand);
  if (bands.length > 0 && options.ages) throw refusal("output.bandsAndAges");
  const own = { bands: bands.length > 0, sexes: options.sexes, shares };
  const name = Object.entries(own).find(([, isGiven]) => isGiven)?.[0];
  if (style === "mlit" && name) throw refusal("output.notForMlit", { name });
  return { style, ages, bands, sexes: options.sexes ?? (own.bands ? "both" : "apart"), change, shares, difference };
}

function boxOf(bbox: readonly number[]): Box {
  const [west, south, east, north] = bbox;
  if (bbox.length !== 4) throw refusal("output.badBox", { fault: "count" });
  if (bbox.some((degrees) => Math.abs(degrees) > 180)) throw refusal("output.badBox", { fault: "metres" });
  if (Math.max(west, east) < JAPAN.west && Math.min(south, north) > 90)
    throw refusal("output.badBox", { fault: "swapped" });
  if (west >= east || south >= north) throw refusal("output.badBox", { fault: "order" });
  return { west, south, east, north };
}

/** Each style file, and the map that it is for. QGIS looks for it under the map's own name. */
export function stylesOf({ out = [], style }: ResultOutputOptions): Map<string, string> {
  const styles = new Map<string, string>();
  if (!style) return styles;
  for (const path of out.filter((each) => isMap(extensionOf(each)))) {
    const file = path.slice(0, -extname(path).length) + (kindOf(extensionOf(path)) === "tiles" ? ".html" : ".qml");
    const other = styles.get(file);
    if (other && kindOf(extensionOf(other)) !== kindOf(extensionOf(path)))
      throw refusal("output.stylesClash", { file });
    styles.set(file, path);
  }
  if (styles.size === 0) throw refusal("output.styleWithoutMap");
  return styles;
}

/** Every file that the options ask for. */
export function outputPaths(options: ResultOutputOptions): string[] {
  return [...(options.out ?? []), ...stylesOf(options).keys()];
}
