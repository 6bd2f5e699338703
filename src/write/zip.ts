/** A zip archive of texts, each compressed piece by piece so that none is ever whole in memory. */
import { constants, crc32, deflateRawSync } from "node:zlib";

/** Version 2.0, no flags, deflate, and the first day of 1980. */
const ENTRY_START = Buffer.from("14000000080000002100", "hex");

/** Sizes must stay under 4 GB, and names be ASCII. */
export function zipOf(files: Readonly<Record<string, Iterable<string>>>): Buffer {
  const [body, directory]: Buffer[][] = [[], []];
  const lengthOf = (parts: readonly Buffer[]): number => parts.reduce((bytes, { length }) => bytes + length, 0);
  const words = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
  for (const [name, texts] of Object.entries(files)) {
    let [checksum, size] = [0, 0];
    const pieces = Array.from(texts, (text) => {
      const bytes = Buffer.from(text);
      if (bytes.length > 0) checksum = crc32(bytes, checksum);
      size += bytes.length;
      return deflateRawSync(bytes, { level: 2, finishFlush: constants.Z_SYNC_FLUSH });
    });
    pieces.push(deflateRawSync(""));
    const entry = Buffer.concat([ENTRY_START, words(checksum, lengthOf(pieces), size, name.length)]);
    directory.push(
      words(0x02014b50),
      Buffer.of(20, 0),
      entry,
      Buffer.alloc(10),
      words(lengthOf(body)),
      Buffer.from(name),
    );
    body.push(words(0x04034b50), entry, Buffer.from(name), Buffer.concat(pieces));
  }
  const count = Object.keys(files).length;
  const end = words(0x06054b50, 0, count * 0x1_0001, lengthOf(directory), lengthOf(body));
  return Buffer.concat([...body, ...directory, end, Buffer.alloc(2)]);
}
