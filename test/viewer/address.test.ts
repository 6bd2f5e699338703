import fc from "fast-check";
import { expect, test } from "vitest";
import { COUNTS, MEASURES } from "../../src/map/theme.js";
import { signedPercent } from "../../src/map/words.js";
import { addressOf, tidy, viewOf } from "../../src/viewer/page/address.js";

const about = {
  everyYear: [2020, 2021, 2025, 2030],
  classes: 19,
  measures: MEASURES,
  counts: COUNTS,
  scenarios: ["trend", "出生率 2.07&"],
};
const between = (min, max) => fc.double({ min, max, noNaN: true });
const position = fc.tuple(between(122, 154), between(20, 46)).map(tidy);
const name = fc.string({ unit: "grapheme", maxLength: 12 }).chain((text) => fc.constantFrom(text, `${text}/,;&#%2C+`));
const optional = (value) => fc.option(value, { nil: undefined });

test("any view comes back from its address", () => {
  const view = fc.record({
    language: fc.constantFrom("en", "ja"),
    measure: fc.constantFrom(...MEASURES),
    count: fc.constantFrom(...COUNTS),
    scenario: fc.constantFrom(...about.scenarios),
    question: fc.constantFrom("people", "coverage", "openings"),
    sex: fc.constantFrom("both", "male", "female"),
    year: fc.constantFrom(...about.everyYear),
    ages: optional(
      fc.record({
        from: fc.nat(9),
        to: fc.integer({ min: 10, max: 19 }),
      }),
    ),
    camera: optional(fc.record({ centre: position, zoom: fc.nat(64).map((quarters) => quarters / 4) })),
    cell: optional(position),
    baseMap: fc.boolean(),
    radii: fc.subarray([250, 1000, 3000], { minLength: 1 }),
    pins: fc.array(
      fc.record({
        name,
        at: position,
        role: optional(fc.constantFrom("rival", "candidate")),
        size: optional(fc.constantFrom(0.5, 1200)),
      }),
    ),
    areas: fc.array(fc.record({ name, corners: fc.array(position, { minLength: 3 }) })),
  });
  fc.assert(fc.property(view, (each) => void expect(viewOf(addressOf(each), about, "en")).toEqual(each)));
});

test("an address that is broken, or made for another result, opens the usual view", () => {
  const broken = "#year=2070&show=x&sex=male&ages=3-8&map=9/95,1&cell=,&radius=0&pin=a,b/c&area=34,132;35,133/two&%";
  expect(viewOf(broken, about, "ja-JP")).toEqual({
    language: "ja",
    measure: "population",
    count: "people",
    scenario: "trend",
    question: "people",
    sex: "male",
    year: 2030,
    baseMap: false,
    radii: [1000],
    pins: [],
    areas: [],
  });
});

test("a change that rounds to nothing has no sign", () => {
  expect([-0.0004, -0.206, 0.05].map((part) => signedPercent(part))).toEqual(["0.0%", "-20.6%", "+5.0%"]);
});

test.each([
  ["#ages=20-39", { sex: "both", ages: { from: 4, to: 8 } }],
  ["#ages=65+", { ages: { from: 13, to: 19 } }],
  ["#sex=female", { sex: "female", ages: undefined }],
  ["#place=34202&year=2021", { place: "34202", year: 2021 }],
  [
    "#lang=ja&show=change&year=2025&sex=female&ages=20-39&map=12/32.381,133.966&pin=32.381,133.966/A",
    {
      language: "ja",
      measure: "change",
      sex: "female",
      camera: { zoom: 12 },
      pins: [{ name: "A", at: [133.966, 32.381] }],
    },
  ],
])("%s opens its view", (address, view) => expect(viewOf(address, about, "en")).toMatchObject(view));
