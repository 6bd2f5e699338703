import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expect, it } from "vitest";
import { addressOf, dirtyScratch, scratch, withScratch } from "../../src/simd/scratch.js";

it("poisons memory that is freed, or not yet written", () => {
  expect([...withScratch(() => scratch(Float64Array, 2).fill(7))]).toEqual([NaN, NaN]);
  expect(withScratch(() => dirtyScratch(Float32Array, 1 << 20).at(-1))).toBe(NaN);
});

it("poisons it in a worker too", async () => {
  const built = new URL("../../dist/src/simd/scratch.js", import.meta.url);
  const code = `import(${JSON.stringify(built)}).then(({ scratch, withScratch }) =>
    require("node:worker_threads").parentPort.postMessage(withScratch(() => scratch(Float64Array, 1))[0]))`;
  expect(await once(new Worker(code, { eval: true }), "message")).toEqual([NaN]);
});

it("gives kernels only scratch arrays, also those made before the memory grew", () => {
  withScratch(() => {
    const early = scratch(Int32Array, 4);
    dirtyScratch(Uint8Array, 1 << 24);
    expect(addressOf(early.subarray(1))).toBe(early.byteOffset + 4);
  });
  expect(() => addressOf(new Int32Array(new SharedArrayBuffer(4)))).toThrow("not in scratch memory");
});
