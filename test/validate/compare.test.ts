import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/errors.js";
import { readProjection } from "../../src/read/projections/read.js";
import { scratch } from "../support/files.js";
import { boundaries, code } from "../support/tiny.js";
import { validateTiny } from "./support.js";

const pair = (a, b) => [a, b].map((count, x) => [x, 0, { m_20_24: count }]);
const [A, B] = [code(0), code(1)];
const saved = (text, name = "theirs.csv") => join(scratch({ [name]: text }), name);
const compare = (...paths) => validateTiny({ censuses: { 2015: pair(60, 40), 2020: pair(70, 30) }, compare: paths });

describe("someone else's projection", () => {
  const layer = JSON.parse(boundaries({ [A]: [0, 0, 1, 1], [B]: [1, 0, 2, 1] }));
  for (const [at, feature] of layer.features.entries())
    feature.properties = { MESH_ID: Number([A, B][at]), PTN_2020: [66, 36][at], PT0_2020: 0 };

  // Each has 66 and 36 people, against 70 and 30.
  it.each([
    ["by year", `mesh,year,total\n${A},2020,66\n${B},2020,36\n${A},2025,1\n`, "theirs"],
    ["in Japanese", `メッシュコード,年,人口\n${A},2020年,66\n${B},令和2年,36\n`, "theirs"],
    ["with years across", `mesh,2020,2025\n${A},66,1\n${B},36,1\n合計,102,2\n`, "theirs"],
    [
      "with scenarios",
      `mesh,year,scenario,total\n${A},2020,trend,66\n${A},2020,high,99\n${B},2020,trend,36\n`,
      "theirs",
    ],
    ["on finer cells", `mesh,2020\n${A}1,60\n${A}4,6\n${B}2,36\n`, "theirs"],
    ["in MLIT's layout", `MESH_ID,SHICODE,PTN_2020,PT0_2020\n${A},13201,66,102\n${B},13201,36,0\n`, "MLIT"],
    ["from another base", `MESH_ID,PTN_2015,PTN_2020\n${A},60,66\n${B},400,360\n`, "MLIT"],
    ["as MLIT's layer", JSON.stringify(layer), "MLIT", "theirs.geojson"],
  ])("is scored %s", async (_, text, name, file = undefined) => {
    const { others, rows } = await compare(saved(text, file));
    expect(others).toMatchObject([{ name, wape: 10, bias: 2, coverage: null }]);
    expect(rows.map((row) => row[`error_other_${name}`])).toEqual([-4, 6]);
  });

  it("is told from another of its name, and is named where it lacks cells", async () => {
    const { others, warned } = await compare(saved(`mesh,2020\n${A},70\n${B},30\n`), saved(`mesh,2020\n${A},70\n`));
    expect(others.map(({ name, wape }) => `${name} ${wape}`)).toEqual(["theirs-1 0", "theirs-2 30"]);
    expect(warned).toMatch(/lacks the cells of 40.0%/);
  });

  it.each([
    [`mesh,2025,2030\n${A},1,1\n`, /no cell for 2020; its years are 2025, 2030/],
    [`mesh,people\n${A},1\n`, /line 1.*no projected totals/],
    [`mesh,2020\n${A},1\n${A},2\n`, /line 3.*two rows for 2020/],
    [`mesh,2020\n${A},1\n${B}1,2\n`, /line 3.*another size/],
    [`mesh,2020\n${A},1\n12345,2\n`, /line 3.*not the code of a mesh cell/],
    [`mesh,2020\n${A},1\n${B},many\n`, /line 3.*many/],
    [`mesh,2020\n${A.slice(0, 8)},100\n`, /cells of 1 km, and the censuses have cells of 500 m/],
    [`mesh,2020\n${code(40)},100\n`, /lacks the cells of 100%/],
  ])("is refused as %j", async (text, problem) => {
    await expect(compare(saved(text))).rejects.toThrow(problem);
  });

  it("is read or refused, however it is damaged", async () => {
    const clean = `MESH_ID,PTN_2015,PTN_2020\n${A},60,66\n${B},40,36\n`;
    const damage = fc.tuple(fc.nat(clean.length), fc.nat(6), fc.constantFrom("", ",", "\n", '"', "-", "e9", "*", "年"));
    await fc.assert(
      fc.asyncProperty(damage, async ([at, lost, put]) => {
        const path = saved(clean.slice(0, at) + put + clean.slice(at + lost));
        const read = await readProjection(path, 2015, [2020], () => {}).catch((error) => error);
        if (read instanceof Error) expect(read).toBeInstanceOf(InputError);
        else
          for (const people of read.years.get(2020).values())
            expect(people).toSatisfy((count) => count >= 0 && count < Infinity);
      }),
      { seed: 15, numRuns: 150 },
    );
  });
});
