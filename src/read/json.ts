/** JSON with the line of every value, which `JSON.parse` cannot give. For files that people write by hand. */
import { InputError, quote } from "../errors.js";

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
  const fault = (cure: string): InputError => {
    const problem = `This is not valid JSON: ${tokens[at] ? `${quote(tokens[at].token)} cannot stand here` : "it ends too soon"}.`;
    return new InputError(problem, cure, { file, line: (tokens[at] ?? tokens[at - 1])?.line });
  };
  const take = (token: string): boolean => tokens[at]?.token === token && ++at > 0;
  const members = (closing: string, readMember: () => void): void => {
    if (take(closing)) return;
    do readMember();
    while (take(","));
    if (!take(closing)) throw fault(`Put a comma or ${closing} before it.`);
  };
  const scalar = (): Json["value"] => {
    const token = tokens[at]?.token ?? "";
    try {
      const value = JSON.parse(token);
      at++;
      return value;
    } catch {
      if (/^[\]}]$/.test(token)) throw fault("Remove the comma before it, or add a value.");
      throw fault(token.includes("\\") ? "Write / in paths, not \\." : "Put text in double quotation marks.");
    }
  };
  const read = (depth: number): Json => {
    const line = tokens[at]?.line ?? 1;
    if (depth > DEEPEST) throw fault("Nest it less deeply.");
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
      if (entries.has(key)) throw new InputError(`${quote(key)} is given twice.`, "Remove one of the two.", place);
      if (!take(":")) throw fault("Put a colon before it.");
      entries.set(key, read(depth + 1));
    });
    return { line, value: entries };
  };
  const whole = read(0);
  if (at < tokens.length) throw fault("Remove what follows the last bracket.");
  return whole;
}
