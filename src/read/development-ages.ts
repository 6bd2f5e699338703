/** The ages of a development's people: a profile by name, or columns such as `0-14` and `m_20_24`. */
import { refusal } from "../errors.js";
import { type AgeProfile, NAMED_PROFILES } from "../mesh/developments.js";
import { ageLabel } from "../population/ages.js";
import type { LabelledTable } from "./columns.js";
import { parseCountHeading } from "./count-headings.js";
import { withDecimalPoint } from "./decimal-marks.js";
import type { Row } from "./delimited.js";
import type { Heading } from "./header.js";
import { normalize, readCount } from "./values.js";

type Band = Omit<AgeProfile[number], "part">;

const PROFILE_WORDS: Record<keyof typeof NAMED_PROFILES, RegExp> = {
  families: /^(famil(y|ies)|ファミリー?|家族|子育て)$/,
  singles: /^(singles?|単身者?|シングル)$/,
  students: /^(students?|学生寮?)$/,
  seniors: /^(seniors?|elderly|高齢者?(施設)?|シニア)$/,
  local: /^(local|地域|地元|周辺|現況|(地域|周辺)と同じ)$/,
};

function bandOf({ tiers }: Heading): Band | undefined {
  const { sex, age } =
    parseCountHeading({ tiers: tiers.map((tier) => tier.replace(/年齢構成|構成比|割合/g, "")), note: "" }) ?? {};
  if (age === "unknown" || (sex === undefined && !age)) return undefined;
  return { sex: sex ?? "both", ages: age ?? { from: 0, to: Infinity } };
}

export const isAgeHeading = (label: string): boolean => bandOf({ tiers: [label], note: "" }) !== undefined;

export function profileReader(table: LabelledTable<"profile">): (row: Row) => AgeProfile | undefined {
  const bands = table.headings.map(bandOf);
  return (row) => {
    const parts = bands.flatMap((band, index) => {
      const [text, place] = [table.text(row, index).replace(/[%％]\s*$/, ""), table.place(row, index)];
      if (!band || text.trim() === "") return [];
      if (band.ages.from % 5 !== 0 || band.ages.to % 5 > 0) throw refusal("developments.splitClass", place);
      return [{ ...band, part: readCount(withDecimalPoint(text, table.sheet, false, place), place) }];
    });
    const overlap = parts.find((one) => parts.some((other) => other !== one && overlaps(one, other)));
    if (overlap)
      throw refusal("developments.overlap", { ages: ageLabel(overlap.ages) }, { file: table.file, line: row.line });
    const [text, place] = [table.text(row, "profile").trim(), table.place(row, "profile")];
    const hasOwn = parts.some(({ part }) => part > 0);
    if (hasOwn && text) throw refusal("developments.twoProfiles", place);
    if (hasOwn || text === "") return hasOwn ? parts : undefined;
    const word = normalize(text).replace(/(世帯|層)?(向け|型)?$/, "");
    const name = Object.keys(PROFILE_WORDS).find((each) => PROFILE_WORDS[each].test(word));
    if (!name) throw refusal("developments.notProfile", { text }, place);
    return NAMED_PROFILES[name];
  };
}

function overlaps(one: Band, other: Band): boolean {
  return [one.sex, "both"].includes(other.sex) && other.ages.from < one.ages.to && one.ages.from < other.ages.to;
}
