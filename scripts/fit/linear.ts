/** The little linear algebra that the fit needs. A square matrix is a flat array, of which the lower half is used. */

/** Adds `weight × x xᵀ` to the square of `matrix` whose corner is at row and column `corner`. */
export function addOuter(matrix: Float64Array, x: ArrayLike<number>, weight: number, corner = 0): void {
  const size = Math.sqrt(matrix.length);
  for (let row = 0; row < x.length; row++) {
    const factor = weight * x[row];
    if (factor === 0) continue;
    const first = (corner + row) * size + corner;
    for (let column = 0; column <= row; column++) matrix[first + column] += factor * x[column];
  }
}

/** Factors a positive definite matrix in place, by Cholesky's method, and returns a function that solves with it. */
export function solverOf(matrix: Float64Array): (right: Float64Array) => Float64Array {
  const size = Math.sqrt(matrix.length);
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row * size + column];
      for (let at = 0; at < column; at++) rest -= matrix[row * size + at] * matrix[column * size + at];
      matrix[row * size + column] = row === column ? Math.sqrt(rest) : rest / matrix[column * size + column];
    }
  }
  return (right) => {
    const x = right.slice();
    for (let row = 0; row < size; row++) {
      for (let at = 0; at < row; at++) x[row] -= matrix[row * size + at] * x[at];
      x[row] /= matrix[row * size + row];
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let at = row + 1; at < size; at++) x[row] -= matrix[at * size + row] * x[at];
      x[row] /= matrix[row * size + row];
    }
    return x;
  };
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

/** Logistic regression by Newton's method. */
export function fitLogistic(rows: readonly { terms: readonly number[]; happened: boolean }[]): number[] {
  const count = rows[0].terms.length;
  let coefficients: Float64Array = new Float64Array(count);
  for (let turn = 0; turn < 25; turn++) {
    const [curvature, slope] = [new Float64Array(count * count), new Float64Array(count)];
    for (const { terms, happened } of rows) {
      const chance = 1 / (1 + Math.exp(-dot(terms, coefficients)));
      addOuter(curvature, terms, chance * (1 - chance));
      for (let term = 0; term < count; term++) slope[term] += terms[term] * (Number(happened) - chance);
    }
    const move = solverOf(curvature)(slope);
    coefficients = coefficients.map((value, term) => value + move[term]);
  }
  return [...coefficients];
}
