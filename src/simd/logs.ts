/** `Math.log` and `Math.exp` to twelve digits, several times as fast. They change a whole array of scratch memory in place. */
import { type Address, addressOf, kernel } from "./scratch.js";

type Values = [values: Address<Float64Array>, count: number];

const [logs, exponentials] = [kernel<Values>("takeLogs"), kernel<Values>("takeExponentials")];

/** The values are above zero. */
export function takeLogs(values: Float64Array): Float64Array {
  logs(addressOf(values), values.length);
  return values;
}

/** A value beyond ±700 counts as that. */
export function takeExponentials(values: Float64Array): Float64Array {
  exponentials(addressOf(values), values.length);
  return values;
}
