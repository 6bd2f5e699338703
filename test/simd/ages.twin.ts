const sum = (values) => values.reduce((total, value) => total + value, 0);
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

export function tiltCells({ parts, edges, people, known, usual, factors, replaces }, { from, to }) {
  const classes = edges.at(-1);
  const zones = [...new Set(parts.indexes.subarray(parts.starts[from], parts.starts[to]))];
  const [sums, slopes] = [0, 1].map(() => new Float32Array(2 * classes * zones.length));
  const across = new Float32Array(2 * zones.length);
  for (const slot of range(2 * from, 2 * to)) {
    const [cell, sex, part] = [slot >> 1, slot & 1, known[slot]];
    const places = range(parts.starts[cell], parts.starts[cell + 1]).flatMap((piece) =>
      range(0, classes).map((age) => {
        const [at, ofZone] = [piece, parts.indexes[piece]].map((row) => (2 * row + sex) * classes + age);
        const like = part > 0 ? part * people[at] + parts.shares[piece] * usual[ofZone] : people[at];
        const row = 2 * zones.indexOf(parts.indexes[piece]) + sex;
        const band = edges.findLastIndex((edge) => edge <= age);
        return {
          at,
          row,
          age,
          band,
          guess: people[at],
          pull: people[at] * factors[ofZone],
          like: like * factors[ofZone],
        };
      }),
    );
    const whole = sum(places.map(({ guess }) => guess));
    if (whole === 0) continue;
    const byRow = new Map();
    for (const { at, row, age, band, pull, like } of places) {
      const inBand = places.filter((other) => other.band === band);
      const ofBand = pull > 0 ? pull / sum(inBand.map((other) => other.pull)) : 0;
      const ofRest = like / sum(places.map((other) => other.like));
      const [placed, unknown] = [part * sum(inBand.map(({ guess }) => guess)) * ofBand, (1 - part) * whole * ofRest];
      sums[row * classes + age] += placed + unknown;
      slopes[row * classes + age] += placed * (1 - ofBand) + unknown * (1 - ofRest);
      byRow.set(row, (byRow.get(row) ?? 0) + placed + unknown);
      if (replaces) people[at] = placed + unknown;
    }
    for (const [row, own] of byRow) across[row] += own * (1 - own / whole);
  }
  return { zones: Int32Array.from(zones), sums, slopes, across };
}
