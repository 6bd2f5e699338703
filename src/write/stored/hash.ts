import { createHash } from "node:crypto";
import { readAt, withOpenFile } from "../../read/files.js";

export function hashFile(path: string): { bytes: number; sha256: string } {
  return withOpenFile(path, (fd, bytes) => {
    const hash = createHash("sha256");
    const piece = Buffer.allocUnsafe(Math.min(bytes, 1 << 20));
    for (let at = 0; at < bytes; at += piece.length) hash.update(piece.subarray(0, readAt(fd, piece, at)));
    return { bytes, sha256: hash.digest("hex") };
  });
}
