/** Callers without types get the same clear refusals as users of the command line. */
import { describe, expect, it } from "vitest";
import * as library from "../src/index.js";
import { OPTION_TABLES } from "../src/options/index.js";

const FUNCTIONS = { ...library, export: library.exportResult };

describe.each(OPTION_TABLES)("$command", ({ command, flags, paths }) => {
  const options = Object.entries(flags).filter(([, { only }]) => only !== "command");
  const refusalOf = async (given) => {
    const error = await FUNCTIONS[command](given).then(
      () => "accepted",
      (thrown) => thrown,
    );
    expect(error, JSON.stringify(given)).toBeInstanceOf(library.InputError);
    return error;
  };

  it("names a misspelt option, in the caller's language", async () => {
    expect(await refusalOf({ outt: [] })).toMatchObject({
      code: "option.unknown",
      problem: expect.stringMatching(/"outt" is not/),
    });
    expect((await refusalOf({ outt: [], lang: "ja" })).problem).toMatch(/"outt".*ありません/);
  });

  it("refuses a value of the wrong type for each option", async () => {
    for (const name of [...options.map(([each]) => each), paths?.option ?? "lang", "onWarning"])
      expect(await refusalOf({ [name]: {} })).toMatchObject({
        code: "option.wrongType",
        problem: expect.stringContaining(name),
      });
  });

  it("does not take one text for a list of its letters", async () => {
    const lists = options.filter(([, { many, also }]) => many && also !== "one").map(([name]) => name);
    for (const name of paths?.most > 1 ? [...lists, paths.option] : lists)
      expect((await refusalOf({ [name]: "nothing.csv" })).code).toBe("option.wrongType");
  });

  it("refuses what is no choice, or no number", async () => {
    for (const [name, { kind, many }] of [...options, ["lang", { kind: [] }]]) {
      const refused = async (value) => (await refusalOf({ [name]: many ? [value] : value })).code;
      if (Array.isArray(kind)) expect(await refused("other")).toBe("option.notAChoice");
      if (kind === "integer") expect(await refused(1.5)).toBe("option.notANumber");
      if (kind === "number") expect(await refused(NaN)).toBe("option.notANumber");
    }
  });

  it("refuses a call without options", async () => {
    await refusalOf(undefined);
  });
});
