const womenIn = (row, { classes, mothers }) =>
  row.slice(classes + mothers.from, classes + mothers.to).reduce((sum, count) => sum + count, 0);
const cohortOf = (row, at, classes) => row[at - 1] + (at % classes === classes - 1 ? row[at] : 0);
const hasMinus = (ratio) => ratio < 0 || Object.is(ratio, -0);

export function findRatios(given, { from, to }) {
  const { classes, people, ratios } = given;
  for (let cell = from; cell < to; cell++) {
    const [earlier, later] = [[...given.earlier(cell)], [...given.later(cell)]];
    for (let at = 0; at < 2 * classes; at++) {
      const start = at % classes === 0 ? womenIn(later, given) : cohortOf(earlier, at, classes);
      ratios[2 * classes * cell + at] = start > 0 ? later[at] / start : -people[2 * classes * cell + at];
    }
  }
}

export function applyRatios(given, { from, to }) {
  const { classes, people } = given;
  for (let first = 2 * classes * from; first < 2 * classes * to; first += 2 * classes) {
    const [before, ratios] = [people, given.ratios].map((values) => [...values.subarray(first, first + 2 * classes)]);
    const after = ratios.map((ratio, at) => {
      const cohort = cohortOf(before, at, classes);
      return Math.fround(hasMinus(ratio) ? cohort - ratio : cohort * ratio);
    });
    for (const at of [0, classes]) after[at] = hasMinus(ratios[at]) ? before[at] : womenIn(after, given) * ratios[at];
    people.set(after, first);
  }
}
