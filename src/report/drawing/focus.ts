import type { Box } from "../../grid/mesh-code.js";
import { boxOfShape, type Shape } from "../../grid/shape.js";
import { outerLines } from "../../map/dissolve.js";
import { boundsOfGrid } from "../../map/ground.js";
import type { Result } from "../../result/result.js";
import type { Focus } from "./map.js";

/** Some shapes that do not overlap, as one place. */
export function focusOn(shapes: readonly Shape[]): Focus {
  return { shape: shapes.flat(), lines: outerLines(shapes).map((line) => line.flat()) };
}

/** Around the focus, or else around all the result's cells. */
export function boxOfFocus({ grid }: Result, focus?: Focus): Box {
  if (focus?.shape.length) return boxOfShape(focus.shape);
  const [west, south, east, north] = boundsOfGrid(grid);
  return { west, south, east, north };
}
