/** What candidates would win, and where a new store would win most. */
import { catchmentsOf } from "../../catchment/catchments.js";
import type { Opening, Site } from "../../catchment/types.js";
import { speaker } from "../../messages/message.js";
import type { MappedResult } from "../../result/result.js";
import type { Openings, OpeningView, Pin } from "../api.js";
import { themeIn } from "../query.js";
import type { Question } from "../server.js";
import { json, type Reply } from "../server.js";
import { tableOf } from "./count.js";
import { customersOf, marketOf, type PageQuery, queryOf, withinOf } from "./query.js";

const SUGGESTED = 5;

/** For the theme's year, scenario and people. */
function marketIn(result: MappedResult, question: Question): PageQuery {
  const theme = themeIn(question.query, result);
  const { scenario, year } = theme;
  return {
    ...marketOf(queryOf(result, question)),
    scenario,
    years: [year],
    customers: customersOf(theme, result.info),
  };
}

function viewOf(opening: Opening, sites: readonly Site[]): OpeningView {
  const indexOf = ({ name }: Site): number => sites.findIndex((site) => site.name === name);
  return {
    candidates: opening.candidates.map(indexOf),
    customers: opening.customers[0],
    fromRivals: opening.fromRivals[0],
    fromOwn: opening.fromOwn[0],
    fromUnserved: opening.fromUnserved[0],
    netGain: opening.netGain[0],
    impacts: opening.impacts.map(({ store, before, change }) => ({
      site: indexOf(store),
      before: before[0],
      change: change[0],
    })),
  };
}

export function countOpenings(result: MappedResult, question: Question): Reply {
  const query = marketIn(result, question);
  const table = query.sites.some(({ candidate }) => candidate) ? tableOf(result, query) : undefined;
  return json((table?.openings ?? []).map((opening) => viewOf(opening, query.sites)) satisfies Openings);
}

/** In the chosen place, if there is one. The best comes first. */
export function suggestSites(result: MappedResult, question: Question): Reply {
  const say = speaker(question.language);
  const query = { ...marketIn(result, question), within: withinOf(result, question.query), best: { count: SUGGESTED } };
  const sites = new Set(catchmentsOf(result, query).catchments.flatMap(({ site }) => site ?? []));
  const hasSizes = query.sites.some(({ size }) => size !== undefined);
  return json(
    Array.from(
      sites,
      ({ lon, lat, size }, index): Pin => ({
        name: say("view.suggested", { rank: index + 1 }),
        at: [lon, lat],
        role: "candidate",
        size: hasSizes ? size : undefined,
      }),
    ),
  );
}
