const sum = (values) => values.reduce((total, value) => total + value, 0);

export function compareSteps(given, { from, to }): number[] {
  const { classes, mothers, parts, rates, slack, noise } = given;
  const stride = 4 * Math.ceil(classes / 4);
  const sums = [];
  for (let part = from; part < to; part++) {
    const share = parts.shares[part];
    const rowOf = (people, sex) => [...people.subarray((2 * part + sex) * classes, (2 * part + sex + 1) * classes)];
    const bothSexes = (count) => Array.from({ length: classes }, (_, age) => count(0, age) + count(1, age));
    const rate = (row, age) => rates[(4 * parts.indexes[part] + row) * stride + age];
    const cohort = (sex, age) => {
      if (age === 0) return sum(rowOf(given.earlier, 1).slice(mothers.from, mothers.to));
      return sum(rowOf(given.earlier, sex).slice(age - 1, age === classes - 1 ? classes : age));
    };
    const found = bothSexes((sex, age) => rowOf(given.later, sex)[age]);
    const aged = bothSexes((sex, age) => cohort(sex, age) * rate(sex, age));
    const same = bothSexes((sex, age) => rowOf(given.earlier, sex)[age] * rate(2 + sex, age));
    for (const [age, count] of found.entries())
      given.arrivals[part * classes + age] = Math.round(
        (2 * (count - aged[age])) / (count + aged[age] + 2 * slack * share) / given.perArrival,
      );
    const missOf = (guess) => {
      const scale = sum(guess) > 0 ? sum(found) / sum(guess) : 0;
      return sum(found.map((count, age) => (count - guess[age] * scale) ** 2 / (count + noise * share)));
    };
    sums.push(missOf(aged), missOf(same));
    for (const group of given.groups) sums.push(...[found, aged].map((ages) => sum(ages.slice(group.from, group.to))));
  }
  return sums;
}
