import fc from "fast-check";
import { expect, test } from "vitest";
import { addressOf, tidy, viewOf } from "../../src/viewer/page/address.js";
import { parseDistances, signedPercent } from "../../src/viewer/page/format.js";

const about = { years: [2020, 2025, 2030], classes: 19 };
const between = (min, max) => fc.double({ min, max, noNaN: true });
const position = fc.tuple(between(122, 154), between(20, 46)).map(tidy);
const name = fc.string({ unit: "grapheme", maxLength: 12 }).chain((text) => fc.constantFrom(text, `${text}/,;&#%2C+`));
const optional = (value) => fc.option(value, { nil: undefined });

test("any view comes back from its address", () => {
  const view = fc.record({
    language: fc.constantFrom("en", "ja"),
    measure: fc.constantFrom("population", "change", "share"),
    year: fc.constantFrom(...about.years),
    group: optional(
      fc.record({
        sex: fc.constantFrom("both", "male", "female"),
        from: fc.nat(9),
        to: fc.integer({ min: 10, max: 19 }),
      }),
    ),
    camera: optional(fc.record({ centre: position, zoom: fc.nat(64).map((quarters) => quarters / 4) })),
    cell: optional(position),
    baseMap: fc.boolean(),
    radii: fc.subarray([250, 1000, 3000], { minLength: 1 }),
    pins: fc.array(fc.record({ name, at: position })),
    areas: fc.array(fc.record({ name, corners: fc.array(position, { minLength: 3 }) })),
  });
  fc.assert(fc.property(view, (each) => void expect(viewOf(addressOf(each), about, "en")).toEqual(each)));
});

test("an address that is broken, or made for another result, opens the usual view", () => {
  const broken = "#year=2070&show=x&sex=male&ages=3-8&map=9/95,1&cell=,&radius=0&pin=a,b/c&area=34,132;35,133/two&%";
  expect(viewOf(broken, about, "ja-JP")).toEqual({
    language: "ja",
    measure: "population",
    year: 2030,
    baseMap: false,
    radii: [1000],
    pins: [],
    areas: [],
  });
});

test.each([
  ["500m, 1 km,2.5KM", [500, 1000, 2500]],
  ["５００ｍ、１ｋｍ", [500, 1000]],
  ["1,500m 3km", [1500, 3000]],
  ["300,500", [300, 500]],
  ["1 mile", [NaN]],
])("reads the radii %s", (text, metres) => expect(parseDistances(text)).toEqual(metres));

test("a change that rounds to nothing has no sign", () => {
  expect([-0.0004, -0.206, 0.05].map((part) => signedPercent(part))).toEqual(["0.0%", "−20.6%", "+5.0%"]);
});
