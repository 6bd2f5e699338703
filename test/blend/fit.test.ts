import { expect, it } from "vitest";
import { fitLogistic } from "../../scripts/fit/linear.js";
import { fitWidth } from "../../scripts/fit/quantile.js";
import { Block, regress } from "../../scripts/fit/regression.js";

it("recovers planted coefficients, in spite of a few wild cells and of cells with only a total", () => {
  const planted = [0.3, -0.1, 0.2, 0.05, 0.1, 0.4];
  const observations = Array.from({ length: 3000 }, (_, cell) => {
    const terms = Float32Array.from(planted, (_, at) => 400 * Math.sin((cell + 1) * (at + 1.37) ** 2));
    const misses = Float32Array.from([0, 2, 4], (at) => terms[at] * planted[at] + terms[at + 1] * planted[at + 1]);
    const hasAges = cell % 5 > 0;
    if (!hasAges) misses.fill((misses[0] + misses[1] + misses[2]) / 3);
    if (cell % 100 === 1) misses[0] += 50 * Math.abs(terms[0]) * Math.sign(terms[1]);
    return { terms, misses, sizes: Float32Array.of(9000, 9000, 9000), hasAges, isOld: false };
  });
  const fitted = regress([new Block(observations.slice(0, 1000), 1), new Block(observations.slice(1000), 1)]);
  for (const [at, value] of planted.entries()) expect(Math.abs(fitted[at] - value)).toBeLessThan(0.02);
});

it("finds the power law that four misses in five stay under", () => {
  const parts = Array.from({ length: 200 }, (_, at) => (at + 1) / 160);
  const misses = [10, 100, 1000].flatMap((people) =>
    [1, 3].flatMap((steps) =>
      parts.map((part) => ({
        people,
        miss: part * 2 * (people + 1) ** 0.5 * steps ** 0.6,
        terms: [Math.log(steps)],
        weight: 1,
      })),
    ),
  );
  const { scale, power, factors } = fitWidth(misses, { offset: 1 });
  for (const [value, planted] of [
    [scale / 2, 1],
    [power, 0.5],
    [factors[0], 0.6],
  ])
    expect(Math.abs(value - planted)).toBeLessThan(0.03);
});

it("fits log-odds", () => {
  const group = (term, happened) =>
    Array.from({ length: 10 }, (_, at) => ({ terms: [1, term], happened: at < happened }));
  const [level, slope] = fitLogistic([...group(0, 2), ...group(1, 5)]);
  expect(level).toBeCloseTo(Math.log(1 / 4), 6);
  expect(slope).toBeCloseTo(Math.log(4), 6);
});
