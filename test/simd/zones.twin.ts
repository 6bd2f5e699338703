const entriesOf = ({ starts, indexes, shares }, row) =>
  Array.from(indexes.subarray(starts[row], starts[row + 1]), (zone, at) => [zone, shares[starts[row] + at]]);

export function addToZones({ weights, values, width, range, innerOnly }) {
  const byZone = new Map();
  for (let row = range.from; row < range.to; row++) {
    const entries = entriesOf(weights, row);
    if (innerOnly && entries.length > 1) continue;
    for (const [zone, share] of entries) {
      const before = byZone.get(zone) ?? new Array(width).fill(0);
      byZone.set(
        zone,
        before.map((sum, index) => sum + share * values[row * width + index]),
      );
    }
  }
  const zones = Int32Array.from(byZone.keys()).sort();
  return { zones, sums: Float64Array.from([...zones].flatMap((zone) => byZone.get(zone))) };
}

export function scaleInnerRows({ weights, values, width, range, factors }) {
  for (let row = range.from; row < range.to; row++) {
    const [[zone], ...others] = entriesOf(weights, row);
    if (others.length > 0) continue;
    for (let index = 0; index < width; index++) values[row * width + index] *= factors[zone * width + index];
  }
}
