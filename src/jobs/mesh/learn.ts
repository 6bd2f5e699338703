/** Runs, in the pool, the passes in which a method learns from the censuses. */
import { InputError } from "../../errors.js";
import { rangesOf } from "../../grid/grid.js";
import { LEARNED_BY_CELL, SIGNS } from "../../mesh/methods/blend-learn.js";
import type { Learned, MethodName } from "../../mesh/methods/method.js";
import { zoneRates } from "../../mesh/zone-rates.js";
import { ratio, sum } from "../../population/arithmetic.js";
import { shared } from "../../population/shared.js";
import { type Pool, runEach } from "../pool/pool.js";
import { type PreparedStudy, reuse, sumZones } from "./study.js";

export async function learn(method: MethodName, { study, spare }: PreparedStudy, pool: Pool): Promise<Learned> {
  const { grid, base, earlier } = study;
  const cells = rangesOf(grid.keys.length);
  const learned = {
    byClass: reuse(spare, method === "paper" || method === "blend" ? base.people.length : 0),
    byCell: shared(Float32Array, method === "blend" ? LEARNED_BY_CELL * grid.keys.length : 0),
  };
  if (method === "paper") {
    if (!earlier)
      throw new InputError(
        "The method paper needs two censuses.",
        "Add the one before with --mesh, or use --method blend with boundaries and a municipal table.",
      );
    await runEach(pool, "learnRatios", { study, earlier: earlier.people, ratios: learned.byClass }, cells);
  } else if (method === "blend") {
    const width = 2 * study.classes;
    const before = earlier && (await sumZones(study.weights, earlier.people, pool));
    const after = await sumZones(study.weights, base.people, pool);
    const totalOf = (sums: Float64Array, zone: number): number => sum(sums, zone * width, (zone + 1) * width);
    const zoneGrowth = shared(Float64Array, after.length / width);
    for (const zone of zoneGrowth.keys())
      zoneGrowth[zone] = ratio(totalOf(after, zone), totalOf(before ?? after, zone), 1);
    const signs = shared(Float32Array, SIGNS * grid.keys.length);
    await runEach(pool, "readSigns", { study, zoneGrowth, signs }, cells);
    await runEach(
      pool,
      "learnBlend",
      { study, signs, pastRates: before && zoneRates(before, after, study), learned },
      cells,
    );
  }
  return learned;
}
