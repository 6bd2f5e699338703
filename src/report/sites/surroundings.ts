import type { Opening, Site } from "../../catchment/types.js";
import type { AgeBand } from "../../population/ages.js";
import type { Atlas } from "../drawing/atlas.js";
import type { Stores } from "./stores.js";

/** What all the pages of a site report share. */
export interface Surroundings {
  readonly atlas: Atlas;
  readonly rivals: Stores;
  /** Every store that is no rival. */
  readonly own: Stores;
  /** Each site's place in the report, from 1. */
  readonly numbers: ReadonlyMap<Site | undefined, number>;
  readonly openings: ReadonlyMap<Site | undefined, Opening>;
  /** The year that the best places are ranked for. */
  readonly rankedYear: number;
  readonly bands: readonly AgeBand[];
}
