import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { grouped } from "../../src/numbers.js";

/** Says how far our CSV is from the baseline's, whose rows and columns come in the same order. */
export async function compareCsv(ours: string, baseline: string): Promise<string> {
  const linesOf = (file: string): AsyncIterableIterator<string> =>
    createInterface(createReadStream(file))[Symbol.asyncIterator]();
  const [found, expected] = [linesOf(ours), linesOf(baseline)];
  await Promise.all([found.next(), expected.next()]);
  const cellsOff = new Set<string>();
  let [values, off, worst] = [0, 0, 0];
  for await (const line of expected) {
    const [mine, theirs] = [String((await found.next()).value).split(","), line.split(",")];
    if (mine[0] !== theirs[0] || mine[1] !== theirs[1]) return `The rows differ, at ${theirs[0]} in ${theirs[1]}.`;
    for (let column = 2; column < theirs.length; column++, values++) {
      const gap = Math.abs(Number(mine[column]) - Number(theirs[column]));
      if (gap <= Math.max(0.05, 0.001 * Number(theirs[column]))) continue;
      off++;
      worst = Math.max(worst, gap);
      cellsOff.add(theirs[0]);
    }
  }
  if (!(await found.next()).done) return "Our file has more rows.";
  const rest = off > 0 ? `; ${off} in ${cellsOff.size} cells are not, by at most ${worst.toFixed(2)} people` : "";
  return `${grouped(values - off)} values are within 0.05 people or 0.1% of the baseline's${rest}.`;
}
