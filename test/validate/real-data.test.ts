import { beforeAll, describe, expect, it } from "vitest";
import { FILES, filesOf } from "../../scripts/fit/regions.js";
import { validate } from "../../src/jobs/validate.js";
import { describeRealData, realData } from "../support/files.js";

/** r, and the errors in totals, 3×3 blocks and age bands, by an independent Python pipeline. */
const BASELINE = {
  Hiroshima: {
    unchanged: [0.995, 8.804, 5.501, 15.215],
    share: [0.9951, 8.497, 4.979, 13.746],
    cohort: [0.9954, 8.096, 4.299, 13.136],
    paper: [0.9953, 8.099, 4.079, 12.868],
  },
  Fuji: {
    unchanged: [0.9983, 5.666, 3.719, 10.691],
    share: [0.9982, 5.333, 3.027, 8.772],
    cohort: [0.9986, 4.804, 2.52, 8.273],
    paper: [0.9987, 4.672, 2.297, 8.112],
  },
};
const MOST_FOR_BLEND = { Hiroshima: [7.6, 3.68, 12], Fuji: [4.33, 1.93, 7.5] };
const MOST_FOR_HOUSEHOLDS = { Hiroshima: 6.6, Fuji: 4.4 };
const WAPES = ["wape", "wape3x3", "wapeAge"];
const DATA = realData("..");

const expectHeld = (coverage) => expect(coverage).toSatisfy((held) => held >= 75 && held <= 87);

// The shipped coefficients were fitted on these places. scripts/accuracy scores them with the places left out.
describeRealData("the real censuses, as shipped", () => {
  describe.each(["Hiroshima", "Fuji"] as const)("%s in 2020", (name) => {
    let scores = [];
    beforeAll(async () => {
      ({ scores } = await validate({ ...filesOf(DATA, name), controls: ["actual", "projected"] }));
    });
    const scoreOf = (method, controls = method === "unchanged" ? "none" : "actual") =>
      scores.find((score) => score.method === method && score.controls === controls);

    it.each(Object.entries(BASELINE[name]))("scores %s as the baseline does", (method, [r, ...wapes]) => {
      expect(scoreOf(method).r).toBeCloseTo(r, 3);
      for (const [at, wape] of WAPES.entries()) expect(scoreOf(method)[wape]).toBeCloseTo(wapes[at], 2);
    });

    it("keeps blend's errors under their limits", () => {
      for (const [at, wape] of WAPES.entries())
        expect(scoreOf("blend")[wape]).toBeLessThanOrEqual(MOST_FOR_BLEND[name][at]);
    });

    it("keeps blend no worse than paper as a true forecast", () => {
      for (const wape of WAPES)
        expect(scoreOf("blend", "projected")[wape]).toBeLessThanOrEqual(scoreOf("paper", "projected")[wape]);
    });

    it.each(["actual", "projected"])("covers about 80% under %s controls", (controls) => {
      const { coverage, coverage3x3, coverageHouseholds, bySize } = scoreOf("blend", controls);
      for (const held of [coverage, coverageHouseholds]) expectHeld(held);
      for (const held of [coverage3x3, ...bySize.slice(1).map((size) => size.coverage)])
        expect(Math.abs(held - 80)).toBeLessThanOrEqual(10);
    });

    it("expects about as many cells to empty as did", () => {
      const { expected, actual } = scoreOf("blend").emptied;
      expect(Math.abs(expected / actual - 1)).toBeLessThan(0.25);
    });

    it("foresees every type of household better than no change does", () => {
      const [ours, unchanged] = [scoreOf("blend"), scoreOf("unchanged")].map(({ byHouseholdType }) => byHouseholdType);
      expect(ours[0].wape).toBeLessThanOrEqual(MOST_FOR_HOUSEHOLDS[name]);
      expect(ours.map(({ wape }, type) => wape < unchanged[type].wape)).toEqual(Array(5).fill(true));
    });
  });

  it("foresees Yokohama fifteen years ahead", async () => {
    const { horizons } = await validate({ ...filesOf(DATA, "Yokohama"), method: ["blend", "cohort"] });
    const errors = (year, trial) =>
      ["wape", "wapeFiveYear", "wapeElderly"].map((name) => horizons[year].scores[trial][name]);
    // By an independent Python pipeline.
    expect(errors(2, 1).map((error) => error.toFixed(2))).toEqual(["9.91", "18.59", "6.11"]);
    for (const [at, most] of [5.1, 8.8, 3].entries()) expect(errors(0, 0)[at]).toBeLessThanOrEqual(most);
    for (const [at, most] of [9.3, 14.8, 5.8].entries()) expect(errors(2, 0)[at]).toBeLessThanOrEqual(most);
    for (const { scores } of horizons) expectHeld(scores[0].coverage);
  });

  it("beats MLIT's projection of Hiroshima by 7%, given the same municipal totals", async () => {
    const files = filesOf(DATA, "Hiroshima");
    const municipal = [...files.municipal, `2020=${realData("..", FILES.ipss2018)}`];
    const { scores, others } = await validate({
      ...files,
      municipal,
      method: "blend",
      compare: [realData("..", FILES.mlit)],
    });
    expect(others[0].wape).toBeCloseTo(8.2, 2);
    expect(scores[0].wape).toBeLessThan(0.93 * others[0].wape);
  });
});
