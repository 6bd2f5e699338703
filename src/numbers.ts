/** The one way that numbers are shown to people. Both languages write them alike. */

/** With thousands separators, and never as `-0`. */
export function grouped(value: number, decimals = 0): string {
  const [whole, fraction] = value
    .toFixed(decimals)
    .replace(/^-(?=[0.]+$)/, "")
    .split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
}

/** A change, with a plus sign where it is a gain. */
export function signed(value: number, decimals = 0): string {
  const text = grouped(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

export function rounded(value: number, decimals = 3): number {
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
}
