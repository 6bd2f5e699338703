export function tilter({ areas, people, zoneCount }) {
  const shares = new Float64Array(areas.shares.length);
  const [factors, sums, slopes] = [0, 1, 2].map(() => new Float64Array(zoneCount));
  const divide = () => {
    for (const [cell, count] of people.entries()) {
      const entries = [...areas.indexes.keys()].slice(areas.starts[cell], areas.starts[cell + 1]);
      const pull = (at) => areas.shares[at] * factors[areas.indexes[at]];
      const whole = entries.reduce((sum, at) => sum + pull(at), 0);
      for (const at of entries) {
        shares[at] = pull(at) / whole;
        sums[areas.indexes[at]] += count * shares[at];
        slopes[areas.indexes[at]] += count * shares[at] * (1 - shares[at]);
      }
    }
  };
  return { factors, shares, sums, slopes, divide };
}
