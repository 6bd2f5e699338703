/** Lays the boundaries over the censuses' cells, and settles the region. */
import type { Pool } from "../../../workers/pool.js";
import type { Warn } from "../../errors.js";
import { gridOf, unionOfKeys } from "../../grid/grid.js";
import { squaresOf } from "../../grid/squares.js";
import { type Region, type RegionInputs, regionOf } from "../../mesh/region.js";
import type { Inputs } from "./inputs.js";
import { overlay } from "./overlay.js";

export interface RegionRequest extends Pick<RegionInputs, "years" | "mothers">, Partial<Pick<RegionInputs, "level">> {
  /** Sorted keys of further cells, where people may come to live. */
  readonly extraKeys?: Int32Array;
}

export async function settleRegion(inputs: Inputs, request: RegionRequest, pool: Pool, warn: Warn): Promise<Region> {
  const { censuses, shards } = inputs;
  const { years, mothers, level = "ward", extraKeys = new Int32Array(0) } = request;
  const { perKm } = censuses[0];
  const censusKeys = censuses.map(({ keys }) => keys);
  const everywhere = gridOf(unionOfKeys([...censusKeys, extraKeys].filter(({ length }) => length > 0)), perKm);
  const squares = squaresOf(censusKeys[censusKeys.length - 1], perKm);
  const boundaries =
    shards.length > 0
      ? { file: shards[0].file, pieces: await overlay(shards, everywhere, squares, pool, warn) }
      : undefined;
  const { tables, mergers, warnings } = await inputs.municipal;
  for (const warning of warnings) warn(warning);
  return regionOf({ censuses, years, everywhere, boundaries, tables, mergers, level, mothers }, warn);
}
