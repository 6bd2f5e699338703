/** Prints the measured tables of docs/accuracy.md. Usage: node dist/scripts/accuracy/main.js DATA_FOLDER */
import type { BackTest } from "../../src/jobs/validate/back-test.js";
import type { BackTestOptions } from "../../src/jobs/validate/options.js";
import { blocksOf } from "../../src/mesh/score/blocks.js";
import type { Score } from "../../src/mesh/score/score.js";
import { scoreBlocks, type TotalScores } from "../../src/mesh/score/totals.js";
import { type Breakdown, breakdownRows, figure } from "../../src/write/accuracy/figures.js";
import { calibrate, withWidth } from "./calibrate.js";
import { backTestRegion, REGION_NAMES } from "./regions.js";

const [data] = process.argv.slice(2);
if (!data) {
  console.error("Give the folder that holds the censuses. docs/accuracy.md describes it.");
  process.exit(2);
}

function print(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${title}\n\n${lines.join("\n")}\n`);
}

async function inBoth(settings: Partial<BackTestOptions>, years?: number[]): Promise<BackTest[]> {
  const tests = [];
  for (const name of REGION_NAMES) tests.push(await backTestRegion(data, name, settings, years));
  return tests;
}

/** A row for each trial, with the regions side by side. */
function printScores(title: string, tests: readonly BackTest[], label: (score: Score) => string): void {
  const figures = ({ r, wape, wape3x3, wapeAge, bias }: Score): string[] => [
    figure(r, 4),
    ...[wape, wape3x3, wapeAge].map((value) => figure(value, 3)),
    figure(bias),
  ];
  print(
    title,
    ["", ...REGION_NAMES.flatMap((name) => [`${name}: r`, "total", "3×3", "age", "bias"])],
    tests[0].trials.map(({ score }, at) => [label(score), ...tests.flatMap(({ trials }) => figures(trials[at].score))]),
  );
}

function printBreakdown(tests: readonly BackTest[], by: Breakdown): void {
  const scores = tests.map(({ trials }) =>
    trials.map(({ score }) => score).filter(({ controls }) => controls === "actual"),
  );
  const rows = scores.map((own) => breakdownRows(own, by));
  print(
    `By ${by}`,
    [by, ...scores.flatMap((own, region) => own.map(({ method }) => `${REGION_NAMES[region]} ${method}`))],
    rows[0].map(({ label }, at) => [label, ...rows.flatMap((own) => own[at].wapes.map((wape) => figure(wape, 1)))]),
  );
}

function printCalibration(tests: readonly BackTest[]): void {
  const coverages = ({ coverage, bySize }: TotalScores): string[] =>
    [coverage, ...bySize.slice(1).map((size) => size.coverage), bySize[0].coverage].map((value) => figure(value, 1));
  const rows = tests.flatMap(({ trials: [blend], truth }, region) => {
    const other = tests[1 - region];
    const width = calibrate(other.trials[0].totals.projected, other.truth.actual);
    const fitted = `${REGION_NAMES[1 - region]}: ${figure(width.scale, 3)}, ${figure(width.sizePower, 3)}`;
    return [
      [REGION_NAMES[region], fitted, ...coverages(withWidth(blend, truth, width))],
      [REGION_NAMES[region], "both, as shipped", ...coverages(blend.score)],
    ];
  });
  print("Coverage of cells", ["Counted in", "Calibrated on", "10+", "10–99", "100–999", "1,000+", "under 10"], rows);
}

function printBlockCoverage(tests: readonly BackTest[]): void {
  const sides = [1, 3, 5, 9, 15, 25];
  const rows = tests.flatMap(({ trials, truth }, region) => {
    const blocks = sides.map((side) => blocksOf(truth.grid, side));
    return trials
      .filter(({ totals }) => totals.errorModel)
      .map(({ score, totals }) => [
        `${REGION_NAMES[region]}, ${score.method}, ${score.controls}`,
        ...blocks.map((each) => figure(scoreBlocks(totals, truth, each).coverage, 0)),
      ]);
  });
  print("Coverage of blocks", ["", ...sides.map((side) => `${side}×${side}`)], rows);
}

const main = await inBoth({ controls: ["actual", "projected"] });
printScores("Methods", main, ({ method, controls }) => `${method}, ${controls}`);
printScores("From 2015 alone", await inBoth({ method: "blend" }, [2015, 2020]), ({ method }) => method);
printScores("Area weights", await inBoth({ method: "blend", weights: "area" }), ({ method }) => method);
printScores("Census weights", await inBoth({ method: "paper", weights: "census" }), ({ method }) => method);
printScores(
  "Windows",
  await inBoth({ method: "paper", window: [3, 5, 15] }),
  (each) => `${each.method} ${each.window}`,
);
printBreakdown(main, "size");
printBreakdown(main, "age");
printCalibration(main);
printBlockCoverage(main);
