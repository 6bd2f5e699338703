import { createHash } from "node:crypto";
import { expect, it } from "vitest";
import { findInputs, loadInputs } from "../../src/jobs/mesh/inputs.js";
import { modelSettings } from "../../src/jobs/mesh/options.js";
import { settleRegion } from "../../src/jobs/mesh/region.js";
import { prepareStudy } from "../../src/mesh/base/prepare.js";
import { METHOD_NAMES } from "../../src/mesh/methods/index.js";
import { planGoals } from "../../src/mesh/plan.js";
import { projectYears } from "../../src/mesh/projection.js";
import { withPool } from "../../workers/pool.js";
import { sampleOptions } from "../support/sample.js";

const hashOf = (value) =>
  createHash("sha256")
    .update(
      JSON.stringify(value, (_, item) =>
        ArrayBuffer.isView(item) ? Buffer.from(item.buffer, item.byteOffset, item.byteLength).toString("base64") : item,
      ),
    )
    .digest("hex");

it.each(METHOD_NAMES)("one study projected twice by %s gives the same bytes, and stays as it was", (method) =>
  withPool(1, async (pool) => {
    const [options, quiet] = [sampleOptions(), () => {}];
    const settings = modelSettings(options, method);
    const inputs = await loadInputs(await findInputs(options), options, pool, quiet);
    const region = await settleRegion(inputs, { years: [2010, 2015], mothers: settings.mothers }, pool, quiet);
    const { study } = await prepareStudy(region, settings, pool, quiet);
    const before = hashOf(study);
    const run = async () => {
      const plan = await planGoals(region, study, settings, pool, quiet);
      const years = [];
      for await (const { people } of projectYears(study, { method, plan }, pool, quiet)) years.push(hashOf(people));
      return years;
    };
    const first = await run();
    expect(new Set(first).size).toBe(3);
    expect(await run()).toEqual(first);
    expect(hashOf(study)).toBe(before);
  }),
);
