/** What a catalogue is made of. */

/** A sentence or label, or for a refusal its problem and its cure. */
export type Wording = string | readonly [problem: string, cure: string];

/** A wording, or a way to make one from a message's values. */
export type Entry = Wording | ((values: never) => Wording);

export type Catalogue = Readonly<Record<string, Entry>>;

type Like<W> = W extends string ? string : readonly [problem: string, cure: string];

/** The same codes, with the same values, in another language. */
export type Translation<English> = {
  readonly [Code in keyof English]: English[Code] extends (values: infer Values) => infer Made
    ? (values: Values) => Like<Made>
    : Like<English[Code]>;
};

/** The user's text, made safe and short for a message. */
export function quote(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, "?");
  return `"${printable.length > 60 ? `${printable.slice(0, 60)}…` : printable}"`;
}

export type Items = readonly (string | number)[];
