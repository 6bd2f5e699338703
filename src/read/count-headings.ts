/** What a heading says of the people under it: `男 0～4歳`, `0-4歳の女性`, `f_90_plus`, `人口（2020年）`. */
import { type AgeBand, FEMALE, MALE, type Sex } from "../population/ages.js";
import { type PartialDate, parseDate } from "./dates.js";
import type { Heading } from "./header.js";
import { splitLabel } from "./labels.js";
import { NAMED_AGES, normalize, parseAge } from "./values.js";

export type Scope = "all" | "japanese" | "foreign";

export interface CountHeading {
  readonly sex?: Sex;
  readonly age?: AgeBand | "unknown";
  readonly date?: PartialDate;
  readonly scope?: Scope;
  /** True where it says that it is a sum, of whatever it does not name. */
  readonly isTotal?: boolean;
  /** What else its brackets say, such as a unit. */
  readonly note: string;
}

type Facts = Omit<CountHeading, "note">;

const NAMED_AGE = new RegExp([...NAMED_AGES.keys()].join("|"));
const SEX =
  /^(?:females?|males?|women|men|[mf](?=[\d_]|$))|[男女](?:性|子)?|(?:females?|males?|women|men)$|(?<=_)[mf]$/;
const TOTAL = /総人口|総数|男女(合?計|総数)?|全年齢|[合総]?計|totals?|bothsexes|^all(ages)?$/g;
const FILLER = /将来|推計|人口|人数|住民|年齢(階級|区分)?別?|[男女]{2}別|性別|population|^(pop|people|persons)|うち/g;

export function parseScope(text: string): Scope | undefined {
  const label = normalize(text);
  if (/^(all|total|everyone|(国籍)?総数.*|総計|総人口|計|)$/.test(label)) return "all";
  if (/^(japanese|(うち)?日本人?(住民|人口)?)$/.test(label)) return "japanese";
  return /^(foreign(ers)?|(うち)?外国人(住民|人口)?)$/.test(label) ? "foreign" : undefined;
}

/** Undefined if the words say anything else as well. */
function factsIn(words: string): Facts | undefined {
  let rest = words.replace(/[、,]?(年齢)?「?不詳」?を?含む/, "");
  const take = (pattern: RegExp): string | undefined => {
    const found = rest.match(pattern)?.[0];
    rest = rest.replace(pattern, "");
    return found;
  };
  const dated =
    /(?:(?:令和|平成|昭和|^[rhs])[元\d]\d?|(?<!\d)(?:19|2[01])\d\d(?!\d))(?:年度?|(?=[./-]\d))?(?:[./-]?\d\d?[月./-](?:\d\d?|末)日?)?(?:現在)?/;
  const written = take(dated);
  const date = written === undefined ? undefined : parseDate(written);
  if (written !== undefined && !date) return undefined;
  const scope = take(/日本人|外国人|japanese|foreign/);
  const named = take(NAMED_AGE);
  const isPeople = /人口|人数|pop|people|persons/.test(rest);
  const isTotal = take(TOTAL) !== undefined || (isPeople && rest.replace(FILLER, "") === "");
  take(FILLER);
  rest = rest.replace(/^[_・:]+|[_・:]+$/g, "");
  const sex = take(SEX);
  rest = rest.replace(/^[_の・:]+|[_の・:]+$/g, "") || (named ?? "");
  const age = rest === "" ? undefined : parseAge(rest);
  if ((rest !== "" && !age) || (age === "unknown" && !/^「?(不詳|不明|unknown)」?者?$/.test(rest))) return undefined;
  const facts = {
    date,
    scope: scope && parseScope(scope),
    sex: sex && (/^[男m]/.test(sex) ? MALE : FEMALE),
    age,
    isTotal: isTotal || undefined,
  };
  return Object.fromEntries(Object.entries(facts).filter(([, fact]) => fact !== undefined));
}

/** Undefined for a heading that is not one of people, or that has words which are not understood. */
export function parseCountHeading({ tiers, note }: Heading): CountHeading | undefined {
  const facts: Facts = {};
  for (const tier of tiers) {
    // A key has no underscores or spaces, which part the ages in `m_0_4` and `0 4`.
    const own = factsIn(splitLabel(tier.replace(/(\d)[_ ](\d{1,3})(?![\d年歳～~])/, "$1-$2")).key);
    if (!own) return undefined;
    Object.assign(facts, own);
  }
  const others: string[] = [];
  for (const part of note.split(/,(?!000)|[、・]/)) {
    const own = /^\d{1,3}$|^1000$/.test(part) ? undefined : factsIn(part);
    if (own) Object.assign(facts, own);
    else others.push(part);
  }
  return Object.keys(facts).length > 0 ? { ...facts, note: others.join(",") } : undefined;
}
