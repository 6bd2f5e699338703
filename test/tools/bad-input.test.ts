import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { meshpop, sample, scratch } from "../support/files.js";
import { sampleFlags } from "../support/sample.js";

const zip = readFileSync(sample("mesh/2005/tblT992005H4833.zip"));
const totals = readFileSync(sample("mesh/municipal-synthetic.csv"), "utf8");
const [lostTown] = /^\d{5}/m.exec(totals);
const with2005 = (name) => [...sampleFlags([2000]), "--mesh", `2005=${name}`];
const plain = (row) => ({ "a.csv": `mesh,male,female\n483347701,1,2\n${row}\n` });

it.each([
  [
    "a broken zip",
    { "a.zip": zip.subarray(0, 3000) },
    with2005("a.zip"),
    /a\.zip: This is not a whole zip file.* Download or copy it again/,
  ],
  [
    "a wrong code",
    plain("483387701,1,2"),
    with2005("a.csv"),
    /a\.csv, line 3, column "mesh": "483387701" is not a mesh code\. A code in Japan/,
  ],
  [
    "a negative count",
    plain("483347702,1,-2"),
    with2005("a.csv"),
    /a\.csv, line 3, column "female": The count "-2" is negative\. Correct/,
  ],
  [
    "censuses ten years apart",
    {},
    sampleFlags([1995, 2005]),
    /tblT992005.*1995 and 2005 are not five years apart\. Give censuses/,
  ],
  [
    "two mesh sizes",
    { "a.csv": "mesh,male,female\n48334770,1,2\n" },
    with2005("a.csv"),
    /(?=.*a\.csv).*(1 km|500 m) cells, but .* Use one mesh size/,
  ],
  [
    "a municipality with no totals",
    { "t.csv": totals.replace(new RegExp(`^${lostTown}.*\n`, "gm"), "") },
    [...sampleFlags().slice(0, -1), "t.csv"],
    new RegExp(`t\\.csv: There are no totals of .* for ${lostTown}.* Add their rows`),
  ],
  [
    "a window past the limit",
    {},
    [...sampleFlags(), "--window", "101"],
    /--window cannot be 101\. Give an odd number from 1 to 99/,
  ],
  ["a year past the limit", {}, [...sampleFlags(), "--to", "9005"], /past the limit of 200 years/],
])("%s gets one message, exit 2 and no output", (_, files, flags, message) => {
  const cwd = scratch(files);
  for (const threads of ["1", "2"]) {
    const { status, stdout, stderr } = meshpop(["project", ...flags, "--out", "out.csv", "--threads", threads], {
      cwd,
    });
    expect(stderr.replace(/^Warning.*\n/gm, "")).toMatch(/^Error: [^\n]+\n$/);
    expect(stderr).toMatch(message);
    expect({ status, stdout, files: readdirSync(cwd) }).toEqual({ status: 2, stdout: "", files: Object.keys(files) });
  }
});
