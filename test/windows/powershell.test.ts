/** Runs commands in PowerShell through the .ps1 shim that npm writes, which is where `a,b` becomes `a b`. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import cmdShim from "cmd-shim";
import { beforeAll, expect, it } from "vitest";
import { describeWithProgram, executable, meshpop, sample, scratch } from "../support/files.js";

describeWithProgram("pwsh", "PowerShell", () => {
  const cwd = scratch();
  beforeAll(async () => {
    await cmdShim(executable, join(cwd, "bin/meshpop"));
    const { status, stderr } = meshpop(
      ["project", "--config", sample("mesh/meshpop.json"), "--to", "2015", "--out", "a.meshpop"],
      { cwd },
    );
    expect(status, stderr).toBe(0);
  });

  function inPowerShell(line) {
    writeFileSync(
      join(cwd, "run.ps1"),
      `\ufeffSet-Alias meshpop ./bin/meshpop.ps1\nmeshpop ${line}\nexit $LASTEXITCODE\n`,
    );
    const env = { ...process.env, POWERSHELL_TELEMETRY_OPTOUT: "1", POWERSHELL_UPDATECHECK: "Off" };
    return spawnSync("pwsh", ["-NoProfile", "-NonInteractive", "-File", "run.ps1"], { cwd, env, encoding: "utf8" });
  }

  it.each([
    "export a.meshpop --years 2005,2015 --bbox=133.90,32.0,134.10,33.5 --ages broad",
    "catchment a.meshpop --at POINT --radius 500,100 --bands 0-14,15-64,65+",
    "catchment a.meshpop --at POINT --radius 1,000m --years 2010,2015",
    "catchment a.meshpop --at POINT --radius 500m,1km,3km",
  ])("writes what a plain call writes: %s", (template) => {
    const [header, store] = readFileSync(sample("catchment/stores-synthetic.csv"), "utf8")
      .split("\n")
      .map((row) => row.split(","));
    const line = template.replace("POINT", ["lat", "lon"].map((name) => store[header.indexOf(name)]).join(","));
    const runs = [
      inPowerShell(`${line} --force --out shim.csv`),
      meshpop(`${line} --force --out plain.csv`.split(" "), { cwd }),
    ];
    for (const { status, stderr } of runs) expect(status, stderr).toBe(0);
    const [shim, plain] = ["shim.csv", "plain.csv"].map((name) => readFileSync(join(cwd, name), "utf8"));
    expect(plain.split("\n").length).toBeGreaterThan(2);
    expect(shim).toBe(plain);
  });

  it("refuses what PowerShell has made of a bare 1,000, and passes the exit code on", () => {
    expect(inPowerShell("catchment a.meshpop --at 32.6,133.95 --radius 1,000 --lang ja")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^エラー: /),
    });
  });
});
