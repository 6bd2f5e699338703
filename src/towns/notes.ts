/** What was done to towns that did not simply match an outline, for the user to check. */

export type NoteKind =
  /** It has an outline's code, and another name. */
  | "renamed"
  /** It was put on the outlines of a related name. */
  | "by_name"
  /** Its people are published only together with other towns'. */
  | "masked"
  /** It split, merged or was renamed, as the table of links says, or as names, borders and counts suggest. */
  | "linked"
  | "inferred"
  /** It has no outline, so its people were spread over its municipality. */
  | "unmatched"
  /** The earlier table lacks it, and no town is known to have given it its people. */
  | "new"
  /** An outline that the table lacks. */
  | "no_row";

export interface TownNote {
  readonly kind: NoteKind;
  readonly year: number;
  readonly towns: readonly string[];
  /** The towns or outlines that they were joined with. */
  readonly others: readonly string[];
  readonly people: number;
}
