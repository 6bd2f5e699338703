import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { html } from "../src/write/html.js";
import { withOutputs } from "../src/write/outputs.js";
import { csvText } from "../src/write/table.js";
import { scratch } from "./support/files.js";

const rules = { extensions: [".csv"], force: true };
const writeNew = (outputs) => writeFileSync(outputs[0].draft, "new");

it("replaces a file only with force, and never an input", async () => {
  const file = join(scratch({ "a.csv": "old" }), "a.csv");
  await expect(withOutputs([file], { ...rules, force: false }, writeNew)).rejects.toThrow(/--force/);
  await expect(withOutputs([file], { ...rules, inputs: [file] }, writeNew)).rejects.toThrow(/also an input/);
  expect(readFileSync(file, "utf8")).toBe("old");
  await withOutputs([file], rules, writeNew);
  expect(readFileSync(file, "utf8")).toBe("new");
});

it("leaves the old file and nothing else when the work fails", async () => {
  const folder = scratch({ "a.csv": "old" });
  const failing = withOutputs([join(folder, "a.csv"), join(folder, "b.csv")], rules, (outputs) => {
    writeNew(outputs);
    throw new Error("midway");
  });
  await expect(failing).rejects.toThrow("midway");
  expect(readdirSync(folder)).toEqual(["a.csv"]);
  expect(readFileSync(join(folder, "a.csv"), "utf8")).toBe("old");
});

it("keeps users' text as text", () => {
  expect(csvText({ name: "", columns: ["a", "b"], rows: [["=1+1", -1]] })).toBe("a,b\n'=1+1,-1\n");
  expect(html`<p>${["<b>", html`<i>`]}`.source).toBe("<p>&#60;b&#62;<i>");
});

it("never replaces a settings file, whatever its name", async () => {
  const settings = '\ufeff{ "to": 2050, "version": 1 }';
  const folder = scratch({ "a.csv": settings, "b.csv": '{ "type": "FeatureCollection", "features": [] }' });
  await expect(withOutputs([join(folder, "a.csv")], rules, writeNew)).rejects.toMatchObject({
    code: "outputFile.isSettings",
  });
  await withOutputs([join(folder, "b.csv")], rules, writeNew);
  expect(["a.csv", "b.csv"].map((name) => readFileSync(join(folder, name), "utf8"))).toEqual([settings, "new"]);
});

it.skipIf(process.platform === "win32").each([0o600, 0o666, 0o444])(
  "keeps the mode %d of a file that it replaces",
  async (mode) => {
    const file = join(scratch({ "a.csv": "old" }), "a.csv");
    chmodSync(file, mode);
    await withOutputs([file], rules, (outputs) => {
      expect(statSync(outputs[0].draft).mode & 0o077 & ~mode).toBe(0);
      writeNew(outputs);
    });
    expect([readFileSync(file, "utf8"), statSync(file).mode & 0o777]).toEqual(["new", mode]);
  },
);
