/**
 * Lists, as shells deliver them. PowerShell takes `a,b` for an array, which reaches us as the word `a b`, or as the
 * two words `a` and `b`.
 */
import { existsSync } from "node:fs";
import type { parseArgs } from "node:util";
import { refusal } from "../errors.js";
import type { Flag } from "../options/table.js";

type Token = NonNullable<ReturnType<typeof parseArgs>["tokens"]>[number];

export const COMMA = /[,、，]/;
/** A space inside one item: before a unit or an ending, around a dash, or after a county. */
const INNER_SPACE =
  / (?=(?:k?m|キロ(?:メートル)?|メートル|prefecture|ken|fu|to|[歳才]?以上|[歳才]|[-~〜～+])(?: |$))|(?<=[-~〜～郡]) /gi;
/** A prefecture before a municipality, or a city before a ward. */
const ONE_OR_TWO = /\S+[都道府県] \S+[市区町村](?= |$)|\S+市 \S+区(?= |$)/;
const LOOKS_LIKE_PATH = /[/\\*?=]|\.[a-z]\w*$/i;

/** Spaces separate items only where no comma does, so `"new town,"` is one name. */
export function splitList(flag: string, value: string): string[] {
  if (COMMA.test(value)) return value.replace(/[,、，]\s*$/, "").split(COMMA);
  const spaced = value.trim().replace(/ +/g, " ").replace(INNER_SPACE, "");
  const [text] = ONE_OR_TWO.exec(spaced) ?? [];
  if (text) throw refusal("usage.oneOrTwo", { flag, text });
  return spaced.split(" ");
}

/** Adds the words that follow a list, or a pair such as `LAT,LON`, to its value, unless they are the command's paths. */
export function rejoinLists(tokens: Token[], flagOf: (name: string) => Flag | undefined, mostPaths: number): Token[] {
  const takesCommas = (token: Token | undefined): boolean => {
    const flag = token?.kind === "option" ? flagOf(token.name) : undefined;
    return flag !== undefined && flag.kind !== "path" && (flag.many === "list" || COMMA.test(flag.value ?? ""));
  };
  const joined: Token[] = [];
  let paths = 0;
  for (const token of tokens) {
    const last = joined.at(-1);
    if (token.kind === "positional") {
      const isPath = LOOKS_LIKE_PATH.test(token.value) || (paths < mostPaths && existsSync(token.value));
      if (!isPath && takesCommas(last)) {
        joined[joined.length - 1] = { ...last, value: `${(last as { value: string }).value} ${token.value}` } as Token;
        continue;
      }
      paths++;
    }
    joined.push(token);
  }
  return joined;
}
