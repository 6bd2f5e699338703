/** The kinds of household, and what tables call them. */
import { normalize } from "./values.js";

export type HouseholdKind =
  "all" | "general" | "single" | "elderlySingle" | "elderlyCouple" | "withSmallChild" | "withElderly" | "youngSingle";

/** Each kind's label without the words for households and their number. */
const KINDS: readonly (readonly [HouseholdKind, RegExp])[] = [
  ["single", /^(single|oneperson|1人|単独|単身|ひとり暮らし|一人暮らし|人員が?1人)$/],
  ["elderlySingle", /^(elderlysingle|elderlyalone|(高齢者?|65歳以上の?(員の)?)(単身者?|単独))$/],
  ["elderlyCouple", /^(elderlycouple|高齢者?夫婦(のみ)?|夫65歳以上[、,]?妻60歳以上の夫婦のみ)$/],
  ["withSmallChild", /^(withsmallchild|6歳未満の?(員|親族|子供|子ども)?[のが]いる)$/],
  ["withElderly", /^(withelderly|65歳以上の?(員|親族)?[のが]いる)$/],
  ["youngSingle", /^(youngsingle|主の年齢が20-29歳の1人)$/],
];

/** Reads labels such as `世帯総数`, `１人世帯数　一般世帯数` and `households_single`. */
export function parseHouseholdKind(label: string): HouseholdKind | undefined {
  const text = normalize(label).replace(/[([【](単位:?)?[百千万]?(世帯|戸)[)\]】]/, "");
  if (!/世帯|households?/.test(text) || /^[百千万]?世帯員/.test(text)) return undefined;
  const rest = text
    .replace(/一般|世帯|総数|合?計|総|数|numberof|households?|general|total|[_()・:]/g, "")
    .replace(/の$/, "");
  if (rest === "") return /一般|general/.test(text) ? "general" : "all";
  return KINDS.find(([, pattern]) => pattern.test(rest))?.[0];
}
