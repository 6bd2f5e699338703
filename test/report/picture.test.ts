import { readFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-wasm";
import { beforeAll, describe, expect, it } from "vitest";
import { boxOfKey, keyOfCode } from "../../src/grid/mesh-code.js";
import { exportResult } from "../../src/jobs/export.js";
import { speaker } from "../../src/messages/message.js";
import { openStored } from "../../src/read/stored/open.js";
import { Atlas } from "../../src/report/drawing/atlas.js";
import { pictureSvg } from "../../src/report/picture/picture.js";
import { exported, projected, textOf, written } from "./support.js";

let result: string;
beforeAll(async () => {
  result = await projected();
});

async function drawn(options) {
  const { path, summary } = await written(exportResult, { result, pixels: "400x400", ...options }, "map.png");
  return { bytes: readFileSync(path), summary };
}

function colourAt(png, x, y) {
  const image = `<image x="${-x}" y="${-y}" width="400" height="400" href="data:image/png;base64,${png.toString("base64")}"/>`;
  const { pixels } = new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1">${image}</svg>`).render();
  return `#${Buffer.from(pixels.subarray(0, 3)).toString("hex")}`;
}

describe("a map as a picture", () => {
  it("is a PNG of the size asked for, and says what it shows", async () => {
    const { bytes, summary } = await drawn({ pixels: "641×480", years: [2017] });
    expect([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual(["PNG", 641, 480]);
    expect(summary).toMatchObject({ years: [2017], scenarios: ["trend"], warnings: [] });
  });

  it("puts each cell in its place, in the colour of its number", async () => {
    const cells = await exported({ result, years: [2030], ages: "total", change: true });
    const classes = [
      ["population", ({ total }) => total > 310 && total < 990, "#1d91c0"],
      ["population", ({ total }) => total > 1 && total < 9, "#edf8b1"],
      ["change", (row) => row.change_pct > -58 && row.change_pct < -42, "#d6604d"],
    ];
    for (const [map, isWanted, colour] of classes) {
      const { west, south, east, north } = boxOfKey(keyOfCode(cells.find(isWanted).mesh), 2);
      const { bytes } = await drawn({ map, bbox: [west, south, east, north] });
      expect(colourAt(bytes, 200, 150)).toBe(colour);
    }
  });

  it.each([
    ["en", ["Here Women aged 20–39 in 2030", "Change since 2005, %", "Loss", "Synthetic data"]],
    ["ja", ["Here 2030年の20〜39歳女性人口", "2005年比の増減率", "減少", "合成データ"]],
  ])("has its title, year, legend, credit and a true scale in %s", (language, words) => {
    const stored = openStored(result);
    const atlas = new Atlas(stored, speaker(language));
    const theme = atlas.theme({ measure: "change", scenario: "trend", year: 2030, sex: "female", from: 4, to: 8 });
    // 0.2° of longitude at 32.38° N are 18.78 km, and fill nine tenths of the map's 768 units.
    const box = { west: 133.9, east: 134.1, south: 32.37, north: 32.39 };
    const { source } = pictureSvg(atlas, { theme, box, place: "Here", pixels: { width: 1600, height: 1200 } }).content;
    stored.close();
    for (const text of [...words, "2 km"]) expect(textOf(source)).toContain(text);
    expect(Number(/class="bar" d="[^"]*h([\d.]+)/.exec(source)[1])).toBeCloseTo((2 / 18.78) * 0.9 * 768, 0);
  });

  it("draws Japanese, and names a character that it cannot draw", async () => {
    const [first, second, lacking, geta] = await Promise.all(["呉", "髙", "한", "〓"].map((title) => drawn({ title })));
    expect([...first.summary.warnings, ...second.summary.warnings]).toEqual([]);
    expect(first.bytes.equals(second.bytes)).toBe(false);
    expect(lacking.summary.warnings).toEqual([expect.stringContaining("lacks 한")]);
    expect(lacking.bytes.equals(geta.bytes)).toBe(true);
  });

  it("takes markup and control characters in a title as text", async () => {
    expect((await drawn({ title: "</text><a & \u0001", lang: "ja" })).summary.warnings).toEqual([]);
  });

  it("follows the flags of a table where it is not told otherwise", async () => {
    const [implied, told] = [
      await drawn({ shares: true, bands: ["0-14"] }),
      await drawn({ map: "share", who: "0-14" }),
    ];
    expect(implied.bytes.equals(told.bytes)).toBe(true);
    expect(told.bytes.equals((await drawn({ map: "share" })).bytes)).toBe(false);
    expect((await drawn({ years: [2010, 2020] })).summary).toMatchObject({
      years: [2020],
      warningCodes: ["report.oneMap"],
    });
  });

  it.each([
    [{ pixels: "big" }, /--pixels/],
    [{ pixels: "9000x9000" }, /--pixels/],
    [{ who: "cats" }, /--who/],
    [{ who: "18-22" }, /18/],
    [{ map: "difference" }, /difference/],
    [{ map: "empty", who: "65+" }, /everyone/],
    [{ bbox: [140, 40, 141, 41] }, /--bbox/],
  ])("refuses %j", (options, problem) => expect(drawn(options)).rejects.toThrow(problem));

  it("refuses its flags where no picture is written", () =>
    expect(exported({ result, map: "density" })).rejects.toThrow(/--map is for a picture/));
});
