import { inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bitsOf } from "../../src/stored/packed.js";
import { Dictionary } from "../../src/write/formats/dictionary.js";
import { SparseTile } from "../../src/write/formats/geotiff/deflate.js";
import { tileId } from "../../src/write/formats/pmtiles/archive.js";

test("zlib inflates a sparse tile to its pixels, and accepts its checksum", () => {
  const runs = fc.array(fc.tuple(fc.nat(16_383), fc.oneof(fc.nat(5), fc.nat(16_384))), { maxLength: 6 });
  fc.assert(
    fc.property(runs, fc.array(fc.float(), { minLength: 1 }), (spans, values) => {
      const pixels = new Int32Array(16_384)
        .map((_, at) => at)
        .filter((at) => spans.some(([from, length]) => at >= from && at < from + length));
      const floats = Float32Array.from(pixels, (pixel) => values[pixel % values.length]);
      const expected = new Float32Array(16_384).fill(-9999);
      for (const [cell, pixel] of pixels.entries()) expected[pixel] = floats[cell];
      const tile = new SparseTile(pixels, 16_384);
      const room = new Uint8Array(tile.mostBytes).fill(255);
      const end = tile.put(new DataView(room.buffer), 0, bitsOf(floats));
      expect(inflateSync(room.subarray(0, end)).equals(Buffer.from(expected.buffer))).toBe(true);
    }),
  );
});

test("a dictionary gives each distinct value one place, however many and large they are", () => {
  const dictionary = new Dictionary();
  const values = Array.from({ length: 60_000 }, (_, at) => ((at % 20_000) - 500) * (at % 2 ? 8.192 : 2 ** 32));
  const places = values.map((value) => dictionary.indexOf(value + 1e-4));
  const found = dictionary.values();
  const indexes = new Uint16Array(values.length);
  expect(dictionary.indexAll(Float64Array.from([NaN, ...values]), indexes)).toBe(values.length);
  expect([...indexes].join()).toBe(places.join());
  expect(found.length).toBe(20_000);
  expect(places.every((place, at) => Math.abs(found[place] - values[at]) <= 1e-6 * Math.abs(values[at]))).toBe(true);
});

test("tiles are numbered as the PMTiles specification's examples are", () => {
  const tiles = [
    [0, 0, 0],
    [1, 0, 0],
    [1, 0, 1],
    [1, 1, 1],
    [1, 1, 0],
    [2, 0, 0],
    [12, 3423, 1763],
  ];
  expect(tiles.map(([zoom, x, y]) => tileId({ zoom, x, y }))).toEqual([0, 1, 2, 3, 4, 5, 19_078_479]);
});
