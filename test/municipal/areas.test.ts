import { describe, expect, it } from "vitest";
import { areaFinder, codesWithin, resolveArea, zoneName } from "../../src/municipal/areas.js";

const named = (text) => text.split(",").map((each) => ({ code: each.slice(0, 5), name: each.slice(5) }));
const ZONES = named(
  "01234北広島市,08208龍ケ崎市,13102中央区,13206府中市,22130,26343綴喜郡井手町,27128大阪市中央区,34101中区,34102広島市東区,34202呉市,34208府中市,34302府中町,",
);

describe("what users type for an area", () => {
  it.each([
    ["34202", "34202"],
    ["342025", "34202"],
    ["34202-5", "34202"],
    ["３４２０２", "34202"],
    ["34202 呉市", "34202"],
    ["1234", "01234"],
    ["呉市", "34202"],
    ["広島県　府中市", "34208"],
    ["東京都府中市", "13206"],
    ["広島市中区", "34101"],
    ["広島県広島市東区", "34102"],
    ["東区", "34102"],
    ["東京都中央区", "13102"],
    ["安芸郡府中町", "34302"],
    ["広島県安芸郡府中町", "34302"],
    ["京都府井手町", "26343"],
    ["竜ヶ崎市", "08208"],
    ["浜松市", "22130"],
    ["東京23区", "13100"],
    ["34", "34000"],
    ["Hiroshima", "34000"],
    ["全国", "00000"],
  ])("finds %s", (text, code) => expect(resolveArea(text, ZONES).code).toBe(code));

  it("gives a city its wards, and a prefecture its municipalities", () => {
    expect(resolveArea("広島市", ZONES)).toEqual({ code: "34100", name: "広島市", codes: ["34101", "34102"] });
    expect([...codesWithin(["東京都", "呉市"], ZONES)]).toEqual(["13102", "13206", "34202"]);
  });

  it.each([
    ["府中市", /several areas.*13206 府中市 \(東京都\), 34208 府中市 \(広島県\)/],
    ["中央区", /13102.*27128/],
    ["東京都安芸郡府中町", /no area/],
    ["呉", /such as 34202 呉市\.$/],
    ["342026", /no area/],
    ["22138", /only the whole of 22130 浜松市/],
    ["浜松市中央区", /only the whole of 22130 浜松市/],
  ])("refuses %s", (text, words) => expect(() => resolveArea(text, ZONES)).toThrow(words));

  it("says when the data has no names, or no areas", () => {
    expect(() => resolveArea("呉市", named("34202,34101"))).toThrow(/no names/);
    expect(() => resolveArea("34202", named(""))).toThrow(/--boundaries/);
  });

  it("takes the whole for a part, where that is wanted", () => {
    const heard = [];
    const find = areaFinder(ZONES, {
      zoneOf: (code) => (code === "34311" ? "34202" : code),
      onWiden: (part) => heard.push(part),
    });
    expect(["34311", "浜松市浜名区", "呉市"].map((text) => find(text).code)).toEqual(["34202", "22130", "34202"]);
    expect(heard).toEqual(["34311", "浜松市浜名区"]);
  });

  it("names whole cities and merged areas", () => {
    expect(zoneName("22130", named("22138浜松市中央区,22139浜松市浜名区"))).toBe("浜松市");
    expect(zoneName("07999", named("07204いわき市"))).toBe("浜通り地域");
    expect(zoneName("34202", named("34311音戸町,34202呉市"))).toBe("呉市");
    expect(zoneName("34215", named("34321江田島町,34328能美町"), "江田島市")).toBe("江田島市");
    expect(zoneName("34215", named("34321江田島町,34328能美町"))).toBe("江田島町・能美町");
  });
});
