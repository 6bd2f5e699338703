/** The census of 2020, completed, for the fits that need its cells. */
import { findInputs, loadInputs } from "../../src/jobs/mesh/inputs.js";
import { type MeshOptions, modelSettings } from "../../src/jobs/mesh/options.js";
import { settleRegion } from "../../src/jobs/mesh/region.js";
import { prepareStudy } from "../../src/mesh/base/prepare.js";
import { placeCensus } from "../../src/mesh/census.js";
import type { MethodName } from "../../src/mesh/methods/index.js";
import type { Region } from "../../src/mesh/region.js";
import { cellsWithOwnAges } from "../../src/mesh/score/truth.js";
import type { Study } from "../../src/mesh/study.js";
import { sum } from "../../src/population/arithmetic.js";
import { withPool } from "../../workers/pool.js";
import { sharedFile } from "../bench/workbench.js";

/** Hiroshima, and the prefectures around Fuji, are where the fits are scored. */
export const LEFT_OUT = ["14", "19", "22", "34"];

export const JAPAN_2020 = `2020=${sharedFile("more-data/japan-500m/2020.zip")}`;

export interface Loaded {
  readonly study: Study;
  readonly region: Region;
  /** True if a cell's published ages are its own: it neither is suppressed nor receives others. */
  readonly isOwn: (cell: number) => boolean;
}

export function loadCensus(options: MeshOptions, method: MethodName): Promise<Loaded> {
  return withPool(2, async (pool) => {
    const [settings, quiet] = [modelSettings(options, method), (): void => {}];
    const inputs = await loadInputs(await findInputs(options), options, pool, quiet);
    const region = await settleRegion(inputs, { years: [2025], mothers: settings.mothers }, pool, quiet);
    const { study } = await prepareStudy(region, settings, pool, quiet);
    const { bands, totals, starts } = await placeCensus(region.censuses[0], region, pool);
    const own = cellsWithOwnAges(region.censuses[0].tables, region.grid);
    const aged = (cell: number): number => sum(bands, 2 * starts.length * cell, 2 * starts.length * (cell + 1));
    return { study, region, isOwn: (cell) => own[cell] === 1 && aged(cell) <= sum(totals, 2 * cell, 2 * cell + 2) };
  });
}

export function loadJapan(): Promise<Loaded> {
  return loadCensus({ mesh: [JAPAN_2020], boundaries: [sharedFile("more-data/japan-500m/N03_japan.zip")] }, "share");
}
