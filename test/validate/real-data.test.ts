import { beforeAll, describe, expect, it } from "vitest";
import { calibrate, withWidth } from "../../scripts/accuracy/calibrate.js";
import { backTestRegion, REGION_NAMES } from "../../scripts/accuracy/regions.js";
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
const MOST_FOR_BLEND = { Hiroshima: [7.72, 3.68, 12.47], Fuji: [4.33, 1.93, 7.82] };
const WAPES = ["wape", "wape3x3", "wapeAge"];

function expectCoverage({ coverage, bySize }) {
  expect(Math.abs(coverage - 80)).toBeLessThanOrEqual(5);
  for (const size of bySize.slice(1)) expect(Math.abs(size.coverage - 80)).toBeLessThanOrEqual(10);
}

describeRealData("2020 from the real censuses of 2010 and 2015", () => {
  const tests = {};
  beforeAll(async () => {
    for (const name of REGION_NAMES)
      tests[name] = await backTestRegion(realData(), name, { controls: ["actual", "projected"] });
  });

  describe.each(REGION_NAMES)("%s", (name) => {
    const scoreOf = (method, controls = method === "unchanged" ? "none" : "actual") =>
      tests[name].trials.find(({ score }) => score.method === method && score.controls === controls).score;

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

    it("covers about 80% of cells with intervals calibrated on the other region", () => {
      const other = tests[REGION_NAMES.find((each) => each !== name)];
      const width = calibrate(other.trials[0].totals.projected, other.truth.actual);
      expectCoverage(withWidth(tests[name].trials[0], tests[name].truth, width));
    });

    it.each(["actual", "projected"])("covers about 80% with the shipped intervals, under %s controls", (controls) => {
      expectCoverage(scoreOf("blend", controls));
      expect(Math.abs(scoreOf("blend", controls).coverage3x3 - 80)).toBeLessThanOrEqual(10);
    });
  });
});
