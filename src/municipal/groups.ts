/** Sets areas against a table whose areas may be wider, or divided otherwise. */
import { lacksParts, NATION, prefectureOf } from "./codes.js";
import { buildZones } from "./zones.js";

/** The finest area that all the inputs can give. */
export interface Group {
  readonly code: string;
  /** For each input, its codes in the group. */
  readonly members: readonly (readonly string[])[];
  /** False where an input has none of the group, or only a part. */
  readonly whole: boolean;
}

/** The groups that the first input has areas in. A prefecture's row stands for all that lies in it. */
export function commonGroups(codeSets: readonly Iterable<string>[]): Group[] {
  const inputs = codeSets.map((codes) => new Set(codes));
  const { zoneOf } = buildZones(inputs, { level: "ward" }, () => {});
  const groupOf = (code: string): string =>
    [NATION, prefectureOf(code)].find((wide) => inputs.some((codes) => codes.has(wide))) ?? zoneOf(code);
  const groups = new Map<string, string[][]>();
  for (const [input, codes] of inputs.entries()) {
    for (const code of codes) {
      const group = groupOf(code);
      if (input === 0 && !groups.has(group))
        groups.set(
          group,
          inputs.map(() => []),
        );
      groups.get(group)?.[input].push(code);
    }
  }
  return [...groups].map(([code, members]) => ({
    code,
    members,
    whole: members.every((codes) => codes.length > 0 && !lacksParts(code, codes)),
  }));
}
