/** Which municipality a boundary feature belongs to. */
import { InputError, quote } from "../../errors.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { codeText } from "../values.js";

export interface Owner {
  /** Empty for water and for land of no municipality. */
  readonly code: string;
  readonly name: string;
}

const WATER = "8154";
/** What people call the code when they rename N03's attributes or draw their own layer. */
const CODE_NAMES = ["CODE", "CITY_CODE", "JCODE", "SHICODE", "行政区域コード", "市区町村コード", "団体コード"];

/** Reads MLIT's N03, e-Stat's small areas, or a plain `code` and `name`. `feature` counts from 1. */
export function ownerOf(properties: Record<string, unknown>, file: string, feature: number): Owner {
  const fields = new Map(
    Object.entries(properties).map(([name, value]) => [
      name.toUpperCase(),
      (typeof value === "object" ? "" : String(value)).trim(),
    ]),
  );
  const field = (name: string): string => fields.get(name) ?? "";
  const codeName = CODE_NAMES.find((name) => fields.has(name));
  let text: string;
  if (fields.has("N03_007")) text = field("N03_007");
  else if (/^\d\d? \d{1,3}$/.test(`${field("PREF")} ${field("CITY")}`))
    text = field("PREF").padStart(2, "0") + field("CITY").padStart(3, "0");
  else if (fields.has("KEY_CODE"))
    text = field("KEY_CODE")
      .replace(/^(\d{8}|\d{10})$/, "0$1")
      .slice(0, 5);
  else if (codeName) text = field(codeName);
  else {
    throw new InputError(
      `Feature ${feature} has no municipality code: no attribute is called N03_007, KEY_CODE or code.`,
      "Use MLIT's N03 or e-Stat's small-area boundaries, or add a code attribute.",
      { file },
    );
  }
  const code = /^(\d{0,2}|\d\d?000)$/.test(codeText(text)) || field("HCODE") === WATER ? "" : parseAreaCode(text);
  if (code === undefined) {
    throw new InputError(
      `Feature ${feature} has the code ${quote(text)}, which is no municipality's.`,
      "Correct it to five digits.",
      { file },
    );
  }
  const city =
    field("N03_003").endsWith("市") && !field("N03_004").startsWith(field("N03_003")) ? field("N03_003") : "";
  return { code, name: city + field("N03_004") + field("N03_005") || field("CITY_NAME") || field("NAME") };
}
