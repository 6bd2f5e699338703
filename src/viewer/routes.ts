/** All that the server serves. */
import { readFileSync } from "node:fs";
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import type { MappedResult } from "../mesh/result.js";
import { packageFile } from "../package.js";
import { type About, type Label, MAX_ZOOM, type Square, TILE_SIZE } from "./api.js";
import { inBackground } from "./background.js";
import { describeCell } from "./cell.js";
import { findLabels } from "./labels.js";
import { Levels } from "./levels.js";
import { boundsOfGrid, search } from "./places.js";
import { choiceIn, positionIn, themeIn, tileIn, wholeIn } from "./query.js";
import { Scales } from "./scales.js";
import { type Handler, json, type Routes } from "./server.js";
import { squareSide, squareValues } from "./squares.js";
import { cellTile } from "./tiles/cells.js";
import { OutlineTiles } from "./tiles/outlines.js";

const PAGE_FILES = {
  "index.html": "text/html",
  "page.js": "text/javascript",
  "page.css": "text/css",
  "worker.js": "text/javascript",
  "icon.svg": "image/svg+xml",
  "licences.txt": "text/plain",
};

/** Loaded with the first pin, so that the first map does not wait for it. */
const catchments = (): Promise<typeof import("./catchments.js")> => import("./catchments.js");

function pageRoutes(): [string, Handler][] {
  return Object.entries(PAGE_FILES).map(([name, type]) => {
    const reply = { type: `${type}; charset=utf-8`, body: readFileSync(packageFile(`dist/page/${name}`)) };
    return [`GET /${name === "index.html" ? "" : name}`, () => reply];
  });
}

function describe({ info, grid }: MappedResult, name: string): About {
  const { method, baseYear, years, classes, modelledAges } = info;
  const metres = 1000 / grid.perKm;
  const squareMetres = Array.from({ length: MAX_ZOOM + 1 }, (_, zoom) => metres * squareSide(zoom, grid.perKm));
  const bounds = boundsOfGrid(grid);
  return { name, method, metres, censusYear: baseYear, years, classes, modelledAges, bounds, squareMetres };
}

/** Runs while the browser loads the page. The first map compares the last year with the first, so they lead. */
function* prepare(levels: Levels, outlines: OutlineTiles): Generator<void> {
  const { years } = levels;
  yield* levels.prepare([years[years.length - 1], years[0]]);
  yield* outlines.prepare();
  yield* levels.prepare(years);
}

function mapRoutes(result: MappedResult, stopped: AbortSignal): Record<string, Handler> {
  const { info, grid } = result;
  const levels = new Levels(result);
  const scales = new Scales(levels);
  const outlines = new OutlineTiles(result);
  // A piece that cannot be read fails again, and is reported, when a request needs it.
  const prepared = inBackground(prepare(levels, outlines), stopped).catch(() => {});
  let labels: Promise<Label[] | undefined> | undefined;
  return {
    "GET /tiles/cells": (query) => {
      const theme = themeIn(query, info);
      const pixels = TILE_SIZE * (query.has("ratio") ? choiceIn(query, "ratio", [1, 2]) : 1);
      return { type: "image/png", body: cellTile(levels, tileIn(query), theme, scales.of(theme), pixels) };
    },
    "GET /tiles/outlines": (query) => ({ type: "application/x-protobuf", body: outlines.tile(tileIn(query)) }),
    "GET /api/legend": (query) => json(scales.legend(themeIn(query, info))),
    "GET /api/labels": async () => {
      labels ??= prepared.then(() => inBackground(findLabels(result), stopped));
      return json((await labels) ?? []);
    },
    "GET /api/square": (query) => {
      const side = squareSide(wholeIn(query, "z", 0, MAX_ZOOM), grid.perKm);
      const [at, perKm] = [positionIn(query), grid.perKm / side];
      if (!at) return json(null);
      const block = { side, row: rowAt(at[1], perKm), column: columnAt(at[0], perKm), rows: 1, columns: 1 };
      const [value] = squareValues(levels, block, themeIn(query, info));
      return json(Number.isNaN(value) ? null : ({ value: value === Infinity ? null : value } satisfies Square));
    },
  };
}

/** `name` is what the page calls the result. Work in the background ends when `stopped` says so. */
export function viewerRoutes(result: MappedResult, name: string, stopped: AbortSignal): Routes {
  const { perKm } = result.grid;
  const about = json(describe(result, name));
  const routes: Record<string, Handler> = {
    "GET /api/about": () => about,
    "GET /api/search": (query) => json(search(result, query.get("q") ?? "", query.get("lang") === "ja" ? "ja" : "en")),
    "GET /api/cell": (query) => {
      const at = positionIn(query);
      return json(at ? describeCell(result, keyAt(rowAt(at[1], perKm), columnAt(at[0], perKm))) : null);
    },
    ...mapRoutes(result, stopped),
    "POST /api/catchments": async (_, body) => (await catchments()).countCatchments(result, body),
    "POST /api/download": async (query, body) => (await catchments()).downloadCatchments(result, query, body),
    "POST /api/sites": async (query, body) => (await catchments()).loadSites(query, body),
  };
  return new Map([...pageRoutes(), ...Object.entries(routes)]);
}
