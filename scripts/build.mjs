// Compiles the package into dist/, and bundles the map's page into dist/page/.
import { execSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const PAGE = "src/viewer/page";
const maplibre = (file) => fileURLToPath(import.meta.resolve(`maplibre-gl/dist/${file}`));

async function buildPage() {
  await build({
    entryPoints: [{ in: `${PAGE}/main.ts`, out: "page" }],
    outdir: "dist/page",
    bundle: true,
    minify: true,
    target: ["es2022", "chrome111", "firefox121", "safari16.4"],
    // This build loads its worker from a file, so the page need not allow scripts from blobs.
    alias: {
      "maplibre-gl": maplibre("maplibre-gl-csp.js"),
      "maplibre-gl/dist/maplibre-gl.css": maplibre("maplibre-gl.css"),
    },
    logLevel: "warning",
  });
  const worker = readFileSync(maplibre("maplibre-gl-csp-worker.js"), "utf8");
  writeFileSync("dist/page/worker.js", worker.replace(/^\/\/# sourceMappingURL=.*$/m, ""));
  for (const file of ["index.html", "icon.svg"]) copyFileSync(`${PAGE}/${file}`, `dist/page/${file}`);
  const notices = [`${PAGE}/notice.txt`, maplibre("LICENSE.txt")].map((file) => readFileSync(file, "utf8"));
  writeFileSync("dist/page/licences.txt", notices.join("\n"));
}

/** Every thread of every command loads the catalogues, which as a hundred files take a fifth of a second. */
function joinCatalogues() {
  const file = "dist/src/messages/message.js";
  return build({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    charset: "utf8",
    logLevel: "warning",
  });
}

rmSync("dist", { recursive: true, force: true });
execSync("npx tsc", { stdio: "inherit" });
await Promise.all([buildPage(), joinCatalogues()]);
chmodSync("dist/src/cli/main.js", 0o755);
