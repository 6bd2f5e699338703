/** The sum of `values[from…to)`. */
export function sum(values: ArrayLike<number>, from = 0, to = values.length): number {
  let total = 0;
  for (let index = from; index < to; index++) total += values[index];
  return total;
}

/** `top / bottom`, or `otherwise` where there is nobody to divide by. */
export function ratio(top: number, bottom: number, otherwise = 0): number {
  return bottom > 0 ? top / bottom : otherwise;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
