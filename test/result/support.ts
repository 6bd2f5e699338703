import { join } from "node:path";
import { gridOf } from "../../src/grid/grid.js";
import { keyOfCode } from "../../src/grid/mesh-code.js";
import { writeProjected } from "../../src/jobs/output/sink.js";
import { withResultOutputs } from "../../src/jobs/write-result.js";
import { sharedCopy } from "../../src/population/shared.js";
import { peopleQuantity } from "../../src/result/quantity.js";
import { resultOf } from "../../src/result/reader.js";
import { factsReader } from "../../src/result/result.js";
import { withPool } from "../../workers/pool.js";
import { scratch } from "../support/files.js";

const errorModel = { scale: 1, sizePower: 0.5, horizonPower: 1, dependence: 0 };
const info = {
  method: "made up",
  baseYear: 2020,
  years: [2020, 2025, 2030],
  classes: 2,
  modelledAges: false,
  publishedAges: [0, 5],
  zones: [
    { code: "34202", name: "呉市" },
    { code: "34304", name: "海田町" },
    { code: "", name: "", beyond: true },
  ],
  errorModel,
};

/** Three synthetic cells: one in Kure, one that Kure shares with Kaita, and one that Kaita shares with what is beyond. */
export const frame = {
  info,
  quantities: [peopleQuantity(info), { name: "pets", columns: ["dogs", "cats", "birds"], total: "pets", errorModel }],
  scenarios: ["trend", "boom"],
  grid: gridOf(Int32Array.from(["513224741", "513224742", "513224743"], keyOfCode), 2),
  facts: {
    imputed: sharedCopy(Uint8Array, [0, 1, 0]),
    land: sharedCopy(Float32Array, [1, 1, 1]),
    zoneErrors: sharedCopy(Float32Array, [0.125, 0.125, 0.125]),
    zones: {
      starts: sharedCopy(Int32Array, [0, 1, 3, 5]),
      indexes: sharedCopy(Int32Array, [0, 0, 1, 1, 2]),
      shares: sharedCopy(Float64Array, [1, 0.25, 0.75, 0.5, 0.5]),
    },
  },
};

const PEOPLE_BY_PART = [1, 2, 3, 2, 10, 20, 30, 39, 0, 1, 1, 1, 5, 5, 5, 0, 100, 0, 0, 0];
const PETS_BY_CELL = [1, 2, 0, 8, 4, 4, 0, 0, 2];

/** The trend doubles by 2025 and triples by 2030. The boom adds 40 boys to the first cell. */
export const steps = info.years.flatMap((year, step) =>
  (step === 0 ? ["trend"] : ["trend", "boom"]).map((scenario) => {
    const grown = (values) =>
      sharedCopy(
        Float32Array,
        values.map((value) => value * (step + 1)),
      );
    const people = grown(PEOPLE_BY_PART);
    if (scenario === "boom") people[0] += 40;
    return {
      scenario,
      year,
      rows: { people: { by: "part", values: people }, pets: { by: "cell", values: grown(PETS_BY_CELL) } },
    };
  }),
);

export const madeUpResult = () =>
  resultOf(frame, factsReader(frame.facts), {
    heldBy: (quantity) => steps[0].rows[quantity].by,
    rows({ quantity, scenario, year }, { from, to }) {
      const { rows } = steps.find((step) => step.year === year && step.scenario === scenario) ?? steps[0];
      const width = quantity === "pets" ? 3 : 4;
      return rows[quantity].values.subarray(from * width, to * width);
    },
  });

/** Hands the made-up steps to the writers, for files of these names. `made` changes the frame, record or steps. */
export async function writeMadeUp(names, options = {}, made = {}) {
  const folder = scratch();
  const out = names.map((name) => join(folder, name));
  const record = {
    inputs: [],
    settings: {},
    warnings: [],
    boundaries: { shards: [], zoneOf: String },
    ...made.record,
  };
  const write = (outputs, pool) =>
    writeProjected(
      { ...frame, ...made.frame },
      record,
      { options: { ...options, out }, outputs, pool, warn() {} },
      async (sink) => {
        for (const step of made.steps ?? steps) await sink(step);
      },
    );
  await withResultOutputs({ ...options, out }, [], (outputs) => withPool(1, (pool) => write(outputs, pool)));
  return out;
}

const box = (west, east) => [
  { points: Float64Array.of(west, 34.225, east, 34.225, east, 34.2291, west, 34.2291), hole: false },
];
const town = (name, shape, attributes) => ({
  key: name,
  name,
  code: "34202",
  municipality: "呉市",
  shape,
  attributes,
});
/** Kure's cell, and its quarter of the next. */
export const towns = [
  town("西町", box(132.55, 132.55625), { total: "x", SIZE: 1.5 }),
  town("東町", box(132.55625, 132.5578), { SIZE: null }),
];
