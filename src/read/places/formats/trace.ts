/** The outlines of the classes in some rows of a raster. */
import { newDoubles } from "../../../catchment/slab.js";
import { type Ring, signedArea } from "../../../grid/shape.js";

/** A straight edge keeps a corner this often, so that it can bend when its coordinates are converted. */
const LONGEST_EDGE = 64;

/**
 * `classes` has a number from 1 for each pixel, or 0, within a frame of zeros one pixel wide; `stride` counts the
 * frame. The rings are in pixels from the top left corner inside the frame.
 */
export function traceClasses(classes: Uint8Array, stride: number, hear: (number: number, ring: Ring) => void): void {
  const isTraced = new Uint8Array(classes.length);
  // A corner has the place of the pixel to its lower right. These are for walking east, south, west and north.
  const steps = [1, stride, -1, -stride];
  const toRight = [0, -1, -1 - stride, -stride];
  const corners: number[] = [];
  for (let start = stride; start < classes.length - stride; start++) {
    const number = classes[start];
    if (number === 0 || classes[start - stride] === number || isTraced[start]) continue;
    // Walk with the class on the right, and turn right wherever it allows.
    let [corner, way, straight] = [start, 0, 0];
    corners.length = 0;
    do {
      if (way === 0) isTraced[corner] = 1;
      corner += steps[way];
      const left = (way + 3) % 4;
      const next =
        classes[corner + toRight[way]] !== number
          ? (way + 1) % 4
          : classes[corner + toRight[left]] === number
            ? left
            : way;
      if (next !== way || ++straight === LONGEST_EDGE) {
        corners.push((corner % stride) - 1, Math.floor(corner / stride) - 1);
        straight = 0;
      }
      way = next;
    } while (corner !== start || way !== 0);
    const points = newDoubles(corners.length);
    points.set(corners);
    hear(number, { points, hole: signedArea(points) < 0 });
  }
}
