import { spawnSync } from "node:child_process";
import { existsSync, openSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { describeIf, executable, meshpop, scratch } from "../support/files.js";
import { sampleFlags } from "../support/sample.js";
import { preload, start } from "./support.js";

const PROJECT = ["project", ...sampleFlags(), "--out", "a.csv", "--out", "b.geojson", "--force"];
const withEarlierOutput = (more = {}) => scratch({ "a.csv": "earlier", ...more });

function expectUntouched(folder) {
  expect(readdirSync(folder)).toEqual(["a.csv"]);
  expect(readFileSync(join(folder, "a.csv"), "utf8")).toBe("earlier");
}

/** Just before the finished drafts get their names, the main thread says so and then works for ever. */
const BUSY = `import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
fs.renameSync = () => { fs.writeSync(1, "busy"); for (;;); };
syncBuiltinESMExports();`;

describeIf(process.platform !== "win32", "POSIX signals", "an interrupted run", () => {
  it.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])(
    "ends on %s in synchronous work, and leaves no draft",
    async (signal) => {
      const cwd = withEarlierOutput();
      const { child, output, ended } = start(PROJECT, { cwd, node: preload(BUSY), detached: true });
      try {
        await vi.waitUntil(() => output.stdout === "busy", { timeout: 120_000 });
        expect(readdirSync(cwd).filter((name) => name.endsWith(".part"))).toHaveLength(2);
      } finally {
        // To the child's whole group, as a terminal does.
        process.kill(-child.pid, signal);
      }
      expect((await ended).signal).toBe(signal);
      expectUntouched(cwd);
    },
  );

  it("says that a file cannot grow, as on a full disk", () => {
    const cwd = withEarlierOutput();
    const limited = ["-c", 'ulimit -f 40; exec "$@"', "sh", process.execPath, executable, ...PROJECT];
    const { status, stderr } = spawnSync("sh", limited, { cwd, encoding: "utf8" });
    expect(stderr).toMatch(/^Error: a\.csv.*Earlier output is untouched\.\n$/m);
    expect(status).toBe(2);
    expectUntouched(cwd);
  });
});

describeIf(existsSync("/dev/full"), "/dev/full", "a full disk under standard output", () => {
  it("is an error", () => {
    const { status, stderr } = meshpop(["--help"], { stdio: ["ignore", openSync("/dev/full", "w"), "pipe"] });
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/^Error: The disk is full/) });
  });
});

it("removes the draft of a dead process, and not that of a live one", () => {
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const cwd = withEarlierOutput({ [`.a.csv.${pid}-0.part`]: "", [`.a.csv.${process.pid}-0.part`]: "" });
  expect(meshpop(PROJECT, { cwd }).status).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual([`.a.csv.${process.pid}-0.part`, "a.csv", "b.geojson"]);
});

it.each([
  [
    "exits while it writes",
    'require("fs").writeSync = () => process.exit(9); require("module").syncBuiltinESMExports();',
  ],
  ["cannot start", 'throw new Error("no worker");'],
])("fails, and leaves earlier output, when a worker %s", (_, crash) => {
  const script = join(
    scratch({ "crash.cjs": `if (!require("worker_threads").isMainThread) { ${crash} }` }),
    "crash.cjs",
  );
  const cwd = withEarlierOutput();
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(script)}` };
  const { status, stderr } = meshpop([...PROJECT, "--threads", "2"], { cwd, env, timeout: 60_000 });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^Error: meshpop failed/m) });
  expectUntouched(cwd);
});

it.each([["stdout"], ["stdout", "stderr"]])(
  "finishes quietly when the reader closes its pipe, case %#",
  async (...pipes) => {
    const cwd = scratch();
    const { child, ended } = start(PROJECT, { cwd });
    for (const pipe of pipes) child[pipe].destroy();
    const { status, stderr } = await ended;
    expect({ status, stderr: stderr.replace(/^Warning.*\n/gm, "") }).toEqual({ status: 0, stderr: "" });
    expect(readdirSync(cwd).sort()).toEqual(["a.csv", "b.geojson"]);
  },
);
