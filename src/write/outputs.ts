/** Output files appear whole or not at all: each is written under a hidden name, and renamed when all are done. */
import {
  type BigIntStats,
  chmodSync,
  chownSync,
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { explainFileError, InputError, orRefusal, refusal } from "../errors.js";

export interface Output {
  /** The name that the user asked for. */
  readonly path: string;
  /** Lower-case, with its dot. */
  readonly extension: string;
  /** Where to write. */
  readonly draft: string;
}

interface OutputRules {
  readonly extensions: readonly string[];
  readonly force?: boolean;
  /** Files that must not be replaced even with `force`. */
  readonly inputs?: readonly string[];
  /** Set where the output is itself a settings file. No other output may replace one. */
  readonly isSettings?: boolean;
}

const drafts = new Set<string>();
let draftCount = 0;
let onDraft: ((draft: string) => void) | undefined;

/** `listener` hears each draft's path just before the file is made. */
export function watchDrafts(listener: (draft: string) => void): void {
  onDraft = listener;
}

/** Removes unfinished files. For a process that is about to end. */
export function discardDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
  drafts.clear();
}

/** Checks the paths at once, runs `work`, and gives the drafts their names only if it succeeds. */
export async function withOutputs<T>(
  paths: readonly string[],
  rules: OutputRules,
  work: (outputs: Output[]) => Promise<T> | T,
): Promise<T> {
  const targets = paths.map((path) => checkedTarget(path, rules));
  const twice = paths.find((_, index) => targets.indexOf(targets[index]) !== index);
  if (twice) throw refusal("outputFile.namedTwice", { file: twice });
  if (rules.force && !rules.isSettings) await checkNoSettings(paths);
  const outputs: Output[] = [];
  try {
    for (const [index, path] of paths.entries()) {
      outputs.push({ path, extension: extname(path).toLowerCase(), draft: startDraft(targets[index], path) });
    }
    const result = await work(outputs);
    // Another program may have made one of the files in the meantime.
    for (const path of paths) checkedTarget(path, rules);
    for (const [index, { draft }] of outputs.entries()) copyAccess(targets[index], draft);
    for (const [index, { draft }] of outputs.entries()) renameSync(draft, targets[index]);
    return result;
  } catch (error) {
    const failed = (error as NodeJS.ErrnoException | undefined)?.path;
    const own = outputs.find(({ draft }) => draft === failed)?.path;
    throw explainFileError(error, own ?? failed ?? paths.join(", "));
  } finally {
    for (const { draft } of outputs) {
      rmSync(draft, { force: true });
      drafts.delete(draft);
    }
  }
}

function checkedTarget(file: string, { extensions, force, inputs = [] }: OutputRules): string {
  if (!extensions.includes(extname(file).toLowerCase())) {
    throw refusal("outputFile.unknownFormat", { extensions }, { file });
  }
  const existing = statOf(file);
  if (!existing) return resolve(file);
  if (!existing.isFile()) throw refusal("outputFile.notAFile", { file });
  if (inputs.map(statOf).some((input) => input?.ino === existing.ino && input.dev === existing.dev)) {
    throw refusal("outputFile.isInput", { file });
  }
  if (!force) throw refusal("outputFile.exists", { file });
  return realpathSync(file);
}

async function checkNoSettings(paths: readonly string[]): Promise<void> {
  for (const file of paths.filter(statOf)) {
    const { readSettings } = await import("../read/settings.js");
    if (!((await orRefusal(() => readSettings(file))) instanceof InputError))
      throw refusal("outputFile.isSettings", { file });
  }
}

/** A file that is replaced stays as private, or as shared, as it was. */
function copyAccess(target: string, draft: string): void {
  const old = statOf(target);
  if (!old) return;
  const steps = [
    () => chownSync(draft, -1, Number(old.gid)),
    () => chownSync(draft, Number(old.uid), -1),
    () => chmodSync(draft, Number(old.mode) & 0o777),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only an administrator may give a file away, and some disks keep no modes.
    }
  }
}

function statOf(file: string): BigIntStats | undefined {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function startDraft(target: string, path: string): string {
  const [folder, stem] = [dirname(target), `.${basename(target).slice(0, 60)}.`];
  const draft = join(folder, `${stem}${process.pid}-${draftCount++}.part`);
  try {
    mkdirSync(folder, { recursive: true });
    removeOrphans(folder, stem);
    onDraft?.(draft);
    closeSync(openSync(draft, "w", Number(statOf(target)?.mode ?? 0o666) | 0o600));
  } catch (error) {
    const inTheWay = (error as NodeJS.ErrnoException).code === "EEXIST";
    throw explainFileError(inTheWay ? { code: "ENOTDIR" } : error, path);
  }
  drafts.add(draft);
  return draft;
}

/** Drafts of the same output whose process is gone, as after a power cut. */
function removeOrphans(folder: string, stem: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const pid = name.startsWith(stem) && /^(\d+)-\d+\.part$/.exec(name.slice(stem.length))?.[1];
      if (pid && !isRunning(Number(pid))) rmSync(join(folder, name));
    }
  } catch {
    // Tidying up is no reason to fail.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

/** Writes all of `data`, at `position` or else where the last write ended. */
export function writeAll(fd: number, data: ArrayBufferView, position?: number): void {
  const bytes = new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  for (let done = 0; done < bytes.length; ) {
    const at = position === undefined ? null : position + done;
    done += writeSync(fd, bytes, done, Math.min(bytes.length - done, 1 << 30), at);
  }
}
