/** A back-test of towns, for the terminal. */
import type { Say } from "../../messages/message.js";
import { grouped } from "../../numbers.js";
import type { TownErrors } from "../../towns/score.js";

interface Scored {
  readonly knownYears: readonly number[];
  readonly units: number;
  readonly inSample: number;
  readonly scores: readonly (TownErrors & {
    year: number;
    method: string;
    controls: "actual" | "projected" | "none";
  })[];
}

/** `layOut` sets the rows of a table under each other, the first so many columns as text. */
export function describeTownScores(
  { knownYears, units, inSample, scores }: Scored,
  say: Say,
  layOut: (rows: readonly (readonly string[])[], textColumns: number) => string,
): string[] {
  const headings = (["year", "method", "controls", "total", "ages", "elderly"] as const).map((name) =>
    say(`towns.score.${name}`),
  );
  const rows = scores.map(({ year, method, controls, wape, wapeAge, wapeElderly }) => [
    String(year),
    method,
    say(`towns.controls.${controls}`),
    ...[wape, wapeAge, wapeElderly].map((error) => grouped(error, 2)),
  ]);
  return [
    say("towns.scored", { units, years: knownYears }),
    "",
    layOut([headings, ...rows], 3),
    "",
    say("towns.scoreKey"),
    ...(inSample > 0 ? [say("validate.inSample", { percent: inSample })] : []),
  ];
}
