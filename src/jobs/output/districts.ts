import type { Warn } from "../../errors.js";
import { rangesOf } from "../../grid/grid.js";
import { findLayers, sourcesOfLayer } from "../../read/boundaries/layers.js";
import { readOutlines } from "../../read/towns/outlines.js";
import type { Districts } from "../../result/districts.js";
import { totalOfRow } from "../../result/quantity.js";
import type { Result } from "../../result/result.js";
import type { Outline } from "../../towns/outline.js";
import { townWeights } from "../../towns/weights.js";

/** Shares a result's parts among some outlines, by the people of its first year. */
export function districtsOf(result: Result, outlines: readonly Outline[], warn: Warn): Districts {
  const { grid, info, quantities } = result;
  const byCell = result.parts();
  const people = new Float64Array(byCell.starts[grid.keys.length]);
  for (const parts of rangesOf(people.length)) {
    const rows = result.readParts({ year: info.years[0] }, parts);
    for (let part = parts.from; part < parts.to; part++)
      people[part] = totalOfRow(quantities[0], rows, part - parts.from);
  }
  const { land } = result.facts({ from: 0, to: grid.keys.length });
  const { weights, codes } = townWeights(outlines, { grid, byCell, zones: info.zones, land, people }, warn);
  return { list: outlines.map((outline, index) => ({ ...outline, code: codes[index] })), weights };
}

export async function readDistricts(result: Result, paths: readonly string[], warn: Warn): Promise<Districts> {
  return districtsOf(result, await readOutlines(paths, warn), warn);
}

export async function filesOfOutlines(paths: readonly string[]): Promise<string[]> {
  return (await findLayers(paths)).flatMap(sourcesOfLayer).map(({ name, entry }) => entry?.archive ?? name);
}
