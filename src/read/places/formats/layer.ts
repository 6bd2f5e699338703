/** Features as every format's reader gives them, before any check. */
import type { Shape } from "../../../grid/shape.js";
import { converterFrom, needsConversion } from "../../boundaries/projection.js";
import type { Properties } from "../fields.js";

export interface RawFeature {
  readonly properties: Properties;
  /** As in GeoJSON, if it is well formed. */
  readonly geometry: unknown;
  readonly id?: unknown;
  /** For a row of a table. */
  readonly line?: number;
}

export interface Layer {
  /** How messages name it. */
  readonly file: string;
  readonly features: readonly RawFeature[];
  /** True if it points to features elsewhere, which are never fetched. */
  readonly hasLink?: boolean;
  /** Turns a shape into degrees, in place. */
  readonly convert?: (shape: Shape) => void;
}

/** For a coordinate system as a `.prj` file gives it. */
export async function converterOf(wkt: string | undefined, file: string): Promise<Layer["convert"]> {
  return wkt && needsConversion(wkt) ? converterFrom(wkt, file) : undefined;
}
