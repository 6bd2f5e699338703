/** All that the server serves. */
import { readFileSync } from "node:fs";
import { columnAt, keyAt, rowAt } from "../grid/mesh-code.js";
import { findLabels } from "../map/labels.js";
import { Levels } from "../map/levels.js";
import type { Label } from "../map/positions.js";
import { Scales } from "../map/scales.js";
import { squareValues } from "../map/squares.js";
import { TREND } from "../map/theme.js";
import { packageFile } from "../package.js";
import type { OtherNames } from "../read/places/other-names.js";
import type { StoredResult } from "../read/stored/open.js";
import { PEOPLE } from "../result/quantity.js";
import type { Label as RowLabel } from "../result/result.js";
import { aboutOf } from "./about.js";
import { type About, MAX_ZOOM, type Square, TILE_SIZE } from "./api.js";
import { inBackground } from "./background.js";
import { Lane } from "./lane.js";
import { describeCell } from "./places/cell.js";
import { Search } from "./places/search.js";
import { choiceIn, courseIn, positionIn, themeIn, tileIn, wholeIn } from "./query.js";
import { type Handler, json, type Routes } from "./server.js";
import { cellTile, squareSide } from "./tiles/cells.js";
import { OutlineTiles } from "./tiles/outlines.js";
import type { WorkerRoute } from "./worker-routes.js";

/** What the user has given to find places with. */
export interface Aids {
  readonly names: OtherNames;
  /** A path, since it is large, and read only if a file of sites has addresses. */
  readonly gazetteer?: string;
}

const PAGE_FILES = {
  "index.html": "text/html",
  "page.js": "text/javascript",
  "page.css": "text/css",
  "worker.js": "text/javascript",
  "icon.svg": "image/svg+xml",
  "licences.txt": "text/plain",
};

export function pageRoutes(): Routes {
  const routes = Object.entries(PAGE_FILES).map(([name, type]): [string, Handler] => {
    const reply = { type: `${type}; charset=utf-8`, body: readFileSync(packageFile(`dist/page/${name}`)) };
    return [`GET /${name === "index.html" ? "" : name}`, () => reply];
  });
  return Object.fromEntries(routes);
}

/** Runs while the browser loads the page. The first map compares the last year with the first, so they lead. */
function* prepare(levels: Levels, outlines: OutlineTiles): Generator<void> {
  const labels = levels.result.info.years.map(
    (year): Required<RowLabel> => ({ quantity: PEOPLE, scenario: TREND, year }),
  );
  yield* levels.prepare([labels[labels.length - 1], labels[0]]);
  yield* outlines.prepare();
  yield* levels.prepare(labels);
}

function mapRoutes(result: StoredResult, stopped: AbortSignal): Routes {
  const { info, grid } = result;
  const levels = new Levels(result);
  const scales = new Scales(levels);
  const outlines = new OutlineTiles("municipalities", info.zones.length, (zone) => result.outline(zone));
  const districts = result.districts()?.list ?? [];
  const towns = new OutlineTiles("towns", districts.length, (district) => districts[district].shape);
  // A piece that cannot be read fails again, and is reported, when a request needs it.
  const prepared = inBackground(prepare(levels, outlines), stopped).catch(() => {});
  let labels: Promise<Label[] | undefined> | undefined;
  return {
    "GET /tiles/cells": ({ query }) => {
      const theme = themeIn(query, result);
      const pixels = TILE_SIZE * choiceIn(query, "ratio", [1, 2], 1);
      return { type: "image/png", body: cellTile(levels, tileIn(query), theme, scales.of(theme), pixels) };
    },
    "GET /tiles/outlines": ({ query }) => ({ type: "application/x-protobuf", body: outlines.tile(tileIn(query)) }),
    "GET /tiles/towns": ({ query }) => ({ type: "application/x-protobuf", body: towns.tile(tileIn(query)) }),
    "GET /api/legend": ({ query }) => json(scales.legend(themeIn(query, result))),
    "GET /api/labels": async () => {
      labels ??= prepared.then(() => inBackground(findLabels(result), stopped));
      return json((await labels) ?? []);
    },
    "GET /api/square": ({ query }) => {
      const side = squareSide(wholeIn(query, "z", 0, MAX_ZOOM), grid.perKm);
      const [at, perKm] = [positionIn(query), grid.perKm / side];
      if (!at) return json(null);
      const block = { side, row: rowAt(at[1], perKm), column: columnAt(at[0], perKm), rows: 1, columns: 1 };
      const [value] = squareValues(levels, block, themeIn(query, result));
      return json(Number.isNaN(value) ? null : ({ value: value === Infinity ? null : value } satisfies Square));
    },
  };
}

/** A panel never waits for the table of sites, nor the table for its coverage or a download. Workers start when first needed. */
function workerRoutes([places, sites, questions, files]: readonly Lane[]): Record<WorkerRoute, Handler> {
  return {
    "GET /api/place": places.answer,
    "POST /api/catchments": sites.answer,
    "POST /api/coverage": questions.answer,
    "POST /api/openings": questions.answer,
    "POST /api/best": questions.answer,
    "POST /api/site-file": sites.answer,
    "POST /api/sites": sites.answer,
    "POST /api/download": files.answer,
    "POST /api/site-report": files.answer,
    "GET /api/area-report": files.answer,
  };
}

/** `stop` ends the work in the background and on workers. */
export function resultRoutes(
  result: StoredResult,
  file: Pick<About, "name" | "edition">,
  { names, gazetteer }: Aids,
): { routes: Routes; stop(): Promise<unknown> } {
  const { perKm } = result.grid;
  const about = json(aboutOf(result, file));
  const search = new Search(result, names);
  const stopping = new AbortController();
  const lanes = Array.from({ length: 4 }, () => new Lane(result.source, gazetteer));
  const routes: Routes = {
    "GET /api/about": () => about,
    "GET /api/search": ({ query, language }) => json(search.find(query.get("q") ?? "", language)),
    "GET /api/cell": ({ query }) => {
      const at = positionIn(query);
      const key = at && keyAt(rowAt(at[1], perKm), columnAt(at[0], perKm));
      return json(key === undefined ? null : describeCell(result, key, courseIn(query, result)));
    },
    ...mapRoutes(result, stopping.signal),
    ...workerRoutes(lanes),
  };
  const stop = (): Promise<unknown> => {
    stopping.abort();
    return Promise.all(lanes.map((lane) => lane.close()));
  };
  return { routes, stop };
}
