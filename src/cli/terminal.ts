import { fstatSync } from "node:fs";
import type { JobOptions } from "../jobs/job.js";
import type { Say } from "../messages/message.js";
import { writeAll } from "../write/outputs.js";

/** Users' text must not be able to move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

/** Japanese characters take two columns. */
function displayWidth(text: string): number {
  return text.length + (text.match(/[\u2e80-\u9fff\uf900-\ufaff\uff01-\uff60]/g)?.length ?? 0);
}

/** Aligned columns: the first `textColumns` to the left, the others to the right. */
export function textTable(rows: readonly (readonly string[])[], textColumns = 1): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, displayWidth(row[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number): string => {
    const gap = " ".repeat(widths[column] - displayWidth(cell));
    return (column < textColumns ? cell + gap : gap + cell).replaceAll("\n", " ");
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd()).join("\n");
}

/** The line that names a command's outputs, if it has any. */
export function wrote(outputs: readonly string[], say: Say): string[] {
  return outputs.length > 0 ? [say("terminal.wrote", { outputs })] : [];
}

/** Writes a line to standard output. Node's own stream would not notice that a full disk took only part of it. */
export function print(text: string): void {
  if (fstatSync(process.stdout.fd).isFile()) writeAll(process.stdout.fd, Buffer.from(`${text}\n`));
  else process.stdout.write(`${text}\n`);
}

/** Warnings, and in a terminal a progress bar under them. */
export function statusLine(
  stream: NodeJS.WriteStream,
  say: () => Say,
): Required<Omit<JobOptions, "lang">> & { clear(): void } {
  let shown = "";
  const show = (text: string): void => {
    if (text !== shown) stream.write(`\r\x1b[K${text}`);
    shown = text;
  };
  return {
    clear: () => show(""),
    onWarning(message) {
      show("");
      stream.write(`${say()("terminal.warning", { text: printable(message) })}\n`);
    },
    onProgress(stage, done) {
      const filled = Math.round(24 * done);
      if (stream.isTTY) show(`${"█".repeat(filled)}${"░".repeat(24 - filled)} ${stage}`);
    },
  };
}
