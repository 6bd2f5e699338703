import { spawn } from "node:child_process";
import { executable } from "../support/files.js";

/** Starts the built executable without blocking this process. `ended` gives its status, signal and output. */
export function start(args, { node = [], ...options } = {}) {
  const child = spawn(process.execPath, [...node, executable, ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name]?.setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal, ...output })));
  return { child, output, ended };
}

/** Node's flags to run some code before the command, on its main thread. */
export const preload = (code) => ["--import", `data:text/javascript,${encodeURIComponent(code)}`];

const SMALL_WORD = "(?:the|an?|is|are|was|were|has|have|no|not|of|and|or|to|in|for|with|this|it|its|be|cannot)";
/** Two words, one of which only English prose has; or a capitalised word and more, up to a full stop. */
export const ENGLISH_SENTENCE = new RegExp(
  `(?<![\\w./-])(?:${SMALL_WORD} [a-z]{2,}|[A-Z][a-z]+ ${SMALL_WORD}|[A-Z][a-z]+(?: [a-z]+)+\\.)(?![\\w/=.-])`,
);
