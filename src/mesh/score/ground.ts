/** Ground that only one census covers, where a missing file would read as everybody arriving or leaving. */
import type { Grid } from "../../grid/grid.js";
import { squareOf } from "../../grid/mesh-code.js";
import type { Truth } from "./truth.js";

/** A neighbouring prefecture's file brings a few border cells, but never this part of the people. */
const LEAST_PART = 0.25;
/** Fewer people than this may truly have come or gone. */
const LEAST_PEOPLE = 1000;

export interface Ground extends Pick<Truth, "zones" | "zoneOfCell" | "base" | "actual"> {
  readonly grid: Grid;
  /** The first-level squares in which each census has any cell. */
  readonly squares: readonly [base: Uint8Array, heldOut: Uint8Array];
}

/** 1 for each cell that both censuses cover. Files come by first-level square or by prefecture. */
export function commonGround({ grid, zones, zoneOfCell, base, actual, squares }: Ground): Uint8Array {
  const prefectures = zones.map(({ code }) => Number(code.slice(0, 2)));
  const [before, after] = [new Float64Array(100), new Float64Array(100)];
  const common = new Uint8Array(base.length);
  for (let cell = 0; cell < common.length; cell++) {
    const square = squareOf(grid.keys[cell], grid.perKm);
    common[cell] = squares[0][square] & squares[1][square];
    before[prefectures[zoneOfCell[cell]]] += common[cell] * base[cell];
    after[prefectures[zoneOfCell[cell]]] += common[cell] * actual[cell];
  }
  const oneSided = prefectures.map((prefecture) => {
    const most = Math.max(before[prefecture], after[prefecture]);
    return most >= LEAST_PEOPLE && Math.min(before[prefecture], after[prefecture]) < LEAST_PART * most;
  });
  return common.map((isCommon, cell) => (oneSided[zoneOfCell[cell]] ? 0 : isCommon));
}
