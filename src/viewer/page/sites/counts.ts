import type { Position } from "../../../map/positions.js";
import type { CatchmentView } from "../../api.js";
import { Latest } from "../requests.js";
import type { Store } from "../store.js";
import { type Site, shapesOf, sitesOf } from "./edits.js";

export const pointsOf = (site: Site): readonly Position[] => ("at" in site ? [site.at] : site.corners);
const keyOf = (site: Site): string => `${pointsOf(site)}/${"at" in site && site.radius}`;

const NONE: CatchmentView[] = [];

/** Each site's catchments. They are kept by its shape, so that the others keep their figures while one is counted. */
export class Counts {
  private readonly requests = new Latest<CatchmentView[]>();
  private counted = { question: "", bySite: new Map<string, CatchmentView[]>() };

  constructor(private readonly store: Store) {}

  /** Undefined until it is counted. */
  of(site: Site): CatchmentView[] | undefined {
    return this.counted.question === this.question() ? this.counted.bySite.get(keyOf(site)) : undefined;
  }

  async count(): Promise<CatchmentView[]> {
    const { view, course } = this.store;
    const [sites, question] = [sitesOf(view), this.question()];
    if (sites.length === 0) this.requests.drop();
    const answer = sites.length > 0 ? await this.requests.ask("catchments", course, shapesOf(view)) : NONE;
    const bySite = new Map(sites.map((site, at) => [keyOf(site), answer.filter((each) => each.site === at)]));
    this.counted = { question, bySite };
    return answer;
  }

  private question(): string {
    return JSON.stringify([this.store.view.radii, this.store.course]);
  }
}
