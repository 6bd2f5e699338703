export function sumByAge({ rows, weights }): number[] {
  const classes = weights[0].length;
  const sumOf = (men: number, own: number[]) =>
    own.reduce((sum, weight, age) => sum + weight * (rows[men + age] + rows[men + classes + age]), 0);
  return Array.from({ length: rows.length / classes / 2 }, (_, row) =>
    weights.map((own) => sumOf(2 * classes * row, own)),
  ).flat();
}
