export function addShares({ rows, width, units, starts, targets, shares, sums, totals }) {
  for (const [index, unit] of units.entries()) {
    const row = rows.subarray((unit - units[0]) * width, (unit - units[0] + 1) * width);
    totals[unit] = row.reduce((sum, count) => sum + count, 0);
    for (let entry = starts[index]; entry < starts[index + 1]; entry++)
      for (const [column, count] of row.entries()) sums[targets[entry] * width + column] += shares[entry] * count;
  }
}
