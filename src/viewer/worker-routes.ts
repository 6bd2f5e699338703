/** The questions that may take long, as a worker answers them. */
import { readStored, type StoredResult } from "../read/stored/open.js";
import { describePlace } from "./places/place.js";
import { courseIn } from "./query.js";
import { json, type Question, type Reply } from "./server.js";
import { countCatchments, countCoverage, downloadCatchments } from "./sites/count.js";
import { loadSites, loadSitesOrRefuse } from "./sites/file.js";
import { countOpenings, suggestSites } from "./sites/openings.js";

/** Loaded on first use, so that a panel does not wait for it. */
const reports = (): Promise<typeof import("./reports.js")> => import("./reports.js");

const ROUTES = {
  "GET /api/place": (result, { query }) => json(describePlace(result, query.get("id") ?? "", courseIn(query, result))),
  "POST /api/catchments": countCatchments,
  "POST /api/coverage": countCoverage,
  "POST /api/openings": countOpenings,
  "POST /api/best": suggestSites,
  "POST /api/download": downloadCatchments,
  "POST /api/site-report": async (result, question) => (await reports()).reportOnSites(result, question),
  "GET /api/area-report": async (result, question) => (await reports()).reportOnArea(result, question),
  "POST /api/site-file": loadSites,
  "POST /api/sites": loadSitesOrRefuse,
} satisfies Record<string, (result: StoredResult, question: Question) => Reply | Promise<Reply>>;

export type WorkerRoute = keyof typeof ROUTES;

/** A worker serves one edition of one result. */
let result: StoredResult | undefined;

export async function answerForMap(
  { file, fd }: StoredResult["source"],
  sent: Omit<Question, "query"> & { query: string },
): Promise<Reply> {
  result ??= readStored(file, fd);
  return ROUTES[sent.route as WorkerRoute](result, { ...sent, query: new URLSearchParams(sent.query) });
}
