import { figure } from "../../src/write/accuracy/figures.js";

/** Prints a table in Markdown. */
export function print(title: string, head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`${title}\n\n${lines.join("\n")}\n`);
}

/** Several figures in one cell of a table. */
export const figures = (values: readonly (number | null | undefined)[], decimals = 2): string =>
  values.map((value) => figure(value, decimals)).join(" / ");
