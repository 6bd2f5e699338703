import { expect, test } from "vitest";
import { creditOf } from "../../src/map/credit.js";

const credit = (files, language = "en") => {
  const inputs = Object.entries(files).map(([role, name]) => ({ role, name }));
  return creditOf({ info: { baseYear: 2020 }, provenance: { inputs } }, language);
};
const PUBLISHED = { mesh: "tblT001101H34.zip", boundaries: "N03-20240101_34_GML.zip" };

test("the census and MLIT are credited in both languages", () => {
  expect(credit(PUBLISHED)).toMatch(/2020 Population Census \(Statistics Bureau of Japan\).*MLIT/);
  expect(credit(PUBLISHED, "ja")).toMatch(/総務省統計局「国勢調査」.*国土交通省「国土数値情報/);
});

test("nobody is credited with what is not theirs", () => {
  expect(credit({ mesh: "mesh.csv" })).not.toMatch(/Boundaries/);
  expect(credit({ towns: "register.csv", townBoundaries: "ours.geojson" })).toBe(
    "Projected by meshpop from population tables by town. Boundaries: ours.geojson.",
  );
  expect(credit({ ...PUBLISHED, municipal: "municipal-synthetic.csv" })).toMatch(/^Synthetic data/);
});
