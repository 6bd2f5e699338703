// Compiles src/simd/kernels to dist/kernels.wasm. The compiler is slow to start, so its output is cached.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";

const FOLDER = "src/simd/kernels";
const FLAGS =
  "-O3 --runtime stub --enable simd,threads --importMemory --sharedMemory --maximumMemory 32767 --noExportMemory --disableWarning 112";

const hash = createHash("sha256").update(FLAGS).update(readFileSync("node_modules/assemblyscript/package.json"));
for (const name of readdirSync(FOLDER)) hash.update(readFileSync(`${FOLDER}/${name}`));
const cached = `node_modules/.cache/kernels-${hash.digest("hex").slice(0, 16)}.wasm`;

if (!existsSync(cached)) {
  const entries = readdirSync(FOLDER).flatMap((name) => (name === "memory.ts" ? [] : `${FOLDER}/${name}`));
  const { main } = await import("assemblyscript/asc");
  const { error } = await main([...entries, "--outFile", cached, ...FLAGS.split(" ")], {
    stderr: process.stderr,
  });
  if (error) throw error;
}
mkdirSync("dist", { recursive: true });
copyFileSync(cached, "dist/kernels.wasm");
