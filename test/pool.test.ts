import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { abandonPieces, append, appendPieces } from "../src/write/append.js";
import { withPool } from "../workers/pool.js";
import { scratch } from "./support/files.js";

describe.each([1, 2, 4])("a pool of %i threads", (threads) => {
  const texts = Array.from({ length: 200 }, (_, index) => `file ${index}`);
  const folder = scratch(Object.fromEntries(texts.map((text) => [text, text])));
  const hashAll = (pool, names, onProgress?) =>
    pool.runAll(
      "hashFile",
      names.map((name) => [join(folder, name)]),
      onProgress,
    );
  const hashesOf = (names) => names.map((text) => ({ sha256: createHash("sha256").update(text).digest("hex") }));

  it("gives each batch's results in its own order, with two under way together", async () => {
    const backwards = texts.toReversed();
    const results = await withPool(threads, (pool) => Promise.all([hashAll(pool, texts), hashAll(pool, backwards)]));
    expect(results).toMatchObject([hashesOf(texts), hashesOf(backwards)]);
  });

  it("throws the first error in the list, and can go on afterwards", () =>
    withPool(threads, async (pool) => {
      const names = [...texts, ...texts.map((_, index) => `missing ${index}.`)];
      await expect(hashAll(pool, names)).rejects.toThrow(/missing 0\./);
      expect(await hashAll(pool, texts)).toMatchObject(hashesOf(texts));
    }));

  it("reports progress that rises to 1", async () => {
    const heard = [];
    await withPool(threads, (pool) => hashAll(pool, texts, (done) => heard.push(done)));
    expect(heard).toEqual(heard.toSorted((a, b) => a - b));
    expect(heard.at(-1)).toBe(1);
  });

  it("fails a batch that the job has left behind", async () => {
    const [left] = await withPool(threads, async (pool) => [hashAll(pool, texts).catch((error) => error)]);
    expect(await left).toBeInstanceOf(Error);
  });
});

describe("pieces of a file", () => {
  async function written(count, write) {
    const file = join(scratch({ out: "head " }), "out");
    const fd = openSync(file, "r+");
    const end = await appendPieces(fd, 5, count, write).finally(() => closeSync(fd));
    return { end, text: readFileSync(file, "utf8") };
  }

  it("stand in their order even if the last is made first, in memory that is then reused", async () => {
    const room = Buffer.alloc(8);
    const pieces = ["one ", "", "three ", "four"];
    const result = await written(pieces.length, (appending) =>
      Promise.all([3, 2, 1, 0].map((piece) => append(appending, piece, room.subarray(0, room.write(pieces[piece]))))),
    );
    expect(result).toEqual({ end: 19, text: "head one three four" });
  });

  it("stop waiting for one that has failed, and are not written", async () => {
    const { text } = await written(2, (appending) => {
      const waiting = append(appending, 1, Buffer.from("two"));
      abandonPieces(appending);
      return waiting;
    });
    expect(text).toBe("head ");
  });
});
