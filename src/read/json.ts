/** JSON with the line of every value, which `JSON.parse` cannot give. For files that people write by hand. */
import { type InputError, refusal } from "../errors.js";
import { message, type PlainCode } from "../messages/message.js";

export interface Json {
  readonly line: number;
  readonly value: string | number | boolean | null | Json[] | Map<string, Json>;
}

const TOKEN = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+|\S/g;
const DEEPEST = 20;

export function parseJson(text: string, file: string): Json {
  const tokens = text
    .split(/\r\n?|\n/)
    .flatMap((row, index) => Array.from(row.matchAll(TOKEN), ([token]) => ({ token, line: index + 1 })));
  let at = 0;
  const fault = (cure: PlainCode): InputError => {
    const place = { file, line: (tokens[at] ?? tokens[at - 1])?.line };
    return refusal("json.invalid", { token: tokens[at]?.token, cure: message(cure) }, place);
  };
  const take = (token: string): boolean => tokens[at]?.token === token && ++at > 0;
  const members = (closing: string, readMember: () => void): void => {
    if (take(closing)) return;
    do readMember();
    while (take(","));
    if (!take(closing)) throw fault("json.addComma");
  };
  const scalar = (): Json["value"] => {
    const token = tokens[at]?.token ?? "";
    try {
      const value = JSON.parse(token);
      at++;
      return value;
    } catch {
      if (/^[\]}]$/.test(token)) throw fault("json.removeComma");
      throw fault(token.includes("\\") ? "json.useSlashes" : "json.addQuotes");
    }
  };
  const read = (depth: number): Json => {
    const line = tokens[at]?.line ?? 1;
    if (depth > DEEPEST) throw fault("json.nestLess");
    if (take("[")) {
      const items: Json[] = [];
      members("]", () => items.push(read(depth + 1)));
      return { line, value: items };
    }
    if (!take("{")) return { line, value: scalar() };
    const entries = new Map<string, Json>();
    members("}", () => {
      const key = String(scalar());
      const place = { file, line: tokens[at - 1].line };
      if (entries.has(key)) throw refusal("json.givenTwice", { key }, place);
      if (!take(":")) throw fault("json.addColon");
      entries.set(key, read(depth + 1));
    });
    return { line, value: entries };
  };
  const whole = read(0);
  if (at < tokens.length) throw fault("json.removeRest");
  return whole;
}
