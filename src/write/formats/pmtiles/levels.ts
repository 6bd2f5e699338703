/** Which size of cell each zoom shows. */
import { CELL_SIZES } from "../../../grid/coarse.js";

export const TILE_LAYER = "cells";
/** Each feature has the side of its cell, since that changes with the zoom. */
export const SIZE_PROPERTY = "metres";

export interface Level {
  readonly zoom: number;
  /** Undefined for the layer's own cells. */
  readonly size?: keyof typeof CELL_SIZES;
}

/** All Japan fits a phone's screen here. */
const LEAST_ZOOM = 3;
/** At Japan's latitudes. */
const WORLD_KM = 32_500;
/** A tile holds about this many values at most, and between these numbers of cells along its side. */
const TILE_VALUES = 600_000;
const [FEWEST_ACROSS, MOST_ACROSS] = [32, 128];
const LARGER = ["250m", "500m", "1km", "2km", "5km", "10km"] as const;

/** More columns mean fewer cells in a tile. A web map enlarges the last zoom by itself. */
export function levelsOf(perKm: number, columns: number, canAddUp: boolean): Level[] {
  const across = Math.min(MOST_ACROSS, Math.max(FEWEST_ACROSS, Math.sqrt(TILE_VALUES / columns)));
  const fits = (zoom: number, cellsPerKm: number): boolean => (WORLD_KM / 2 ** zoom) * cellsPerKm <= across;
  const sizes = canAddUp
    ? LARGER.filter((size) => CELL_SIZES[size] < perKm && Number.isInteger(perKm / CELL_SIZES[size]))
    : [];
  const levels: Level[] = [];
  for (let zoom = LEAST_ZOOM; ; zoom++) {
    if (fits(zoom, perKm)) return [...levels, { zoom }];
    levels.push({ zoom, size: sizes.find((size) => fits(zoom, CELL_SIZES[size])) ?? sizes.at(-1) });
  }
}
