import { expect, test } from "vitest";
import { municipal } from "../../src/jobs/municipal.js";
import { validate } from "../../src/jobs/validate.js";
import { projectSteady } from "../../src/municipal/project-steady.js";
import { totalPeople } from "../../src/municipal/table.js";
import { sum } from "../../src/population/arithmetic.js";
import { describeRealData, realData } from "../support/files.js";
import { quiet, read } from "./support.js";

describeRealData("published municipal tables", () => {
  const mergers = realData("register/mergers-to-2020.csv");

  // The totals are the files' own national rows. In 1980, 37 people in Tokyo belong to no ward.
  test.each([
    ["register/9504snen.xls", 124_655_498],
    ["register/0004snen.xls", 126_071_305],
    ["register/0504snen.xls", 126_869_397],
    ["register/1004snen.xls", 127_057_860],
    ["register/1508nsnen.xls", 126_163_576],
    ["register/1608nanen.xls", 125_891_742],
    ["register/2008nsnen.xls", 124_271_318],
    ["register/2108nsnen.xlsx", 123_842_701],
    ["register/24nsnen.xlsx", 121_561_801],
    ["census/census-1980-table-00101.csv", 117_060_396 - 37],
    ["census/census-2020-table-2-7-1.csv", 126_146_099],
  ])("%s has %d people in 1,741 municipalities", async (name, people) => {
    const { tables } = await read(realData(name), { mergers, level: "city" });
    expect(tables.map((table) => [table.areas.size, totalPeople(table)])).toEqual([[1741, expect.closeTo(people, 2)]]);
  });

  test("IPSS's table of both sexes cannot be projected from", () =>
    expect(municipal({ tables: [realData("ipss/ipss-2018-both-sexes.csv")], to: 2050 })).rejects.toThrow(
      /without sexes/,
    ));

  test("raw ratios score as an independent calculation did, and steady ones do better with the same survival", async () => {
    const tables = ["95", "00", "05"].map((year) => realData(`register/${year}04snen.xls`));
    const [raw, steady] = [
      (await municipal({ tables, mergers, validate: true, ratios: "raw" })).validation,
      (await municipal({ tables, mergers, validate: true, mortality: "fixed" })).validation,
    ];
    const near = (totals, sexAndAge) => ({
      totals: expect.closeTo(totals, 2),
      sexAndAge: expect.closeTo(sexAndAge, 2),
    });
    expect(raw).toMatchObject({ areas: 1741, projection: near(1.7, 2.83), unchanged: near(2.57, 13.44) });
    expect(steady.projection.totals).toBeLessThan(raw.projection.totals);
    expect(steady.projection.sexAndAge).toBeLessThan(raw.projection.sexAndAge);
  });

  test("Hiroshima's back-test scores alike with e-Stat's table of 2020 and with the plain one", {
    timeout: 60_000,
  }, async () => {
    const scores = async (...more) => {
      const municipal = [realData("municipal-2010-2020.csv"), ...more];
      const mesh = [2010, 2015, 2020].map((year) => `${year}=${realData("hiroshima-500m", `${year}`)}`);
      const summary = await validate({ mesh, boundaries: [realData("hiroshima-500m/N03_34.zip")], municipal });
      return summary.scores.flatMap((score) => [score.wape, score.wape3x3, score.wapeAge]);
    };
    const [plain, published] = [await scores(), await scores(`2020=${realData("census/census-2020-table-2-7-1.csv")}`)];
    expect(published).toHaveLength(15);
    for (const [at, wape] of published.entries()) expect(Math.abs(wape - plain[at])).toBeLessThanOrEqual(0.02);
  });

  test("by 2050 no area grows by 60%, and none loses 85%", async () => {
    const [, earlier, later] = (await read(realData("municipal-2010-2020.csv"))).tables;
    const { areas } = projectSteady(earlier, later, 6, quiet)[5];
    const changes = [...later.areas]
      .filter(([, people]) => sum(people) > 0)
      .map(([code, people]) => sum(areas.get(code)) / sum(people));
    expect(Math.max(...changes)).toBeLessThan(1.6);
    expect(Math.min(...changes)).toBeGreaterThan(0.15);
  });
});
