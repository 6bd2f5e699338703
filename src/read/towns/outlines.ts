/** Outlines of towns or other districts, with their own attributes. */
import { located, refusal, type Warn } from "../../errors.js";
import { message } from "../../messages/message.js";
import { parseAreaCode } from "../../municipal/codes.js";
import { sum } from "../../population/arithmetic.js";
import { groupBy, largest } from "../../towns/groups.js";
import { smallAreaCode } from "../../towns/names.js";
import { type Attributes, areaOf, type Outline, statedPeople } from "../../towns/outline.js";
import { findLayers, type LayerFeature, visitFeatures } from "../boundaries/layers.js";
import { labelKey } from "../columns.js";
import { codeText } from "../values.js";
import { AREA_CODE_LABELS, AREA_NAME_LABELS, TOWN_LABELS } from "./layout.js";
import { TOWN_LIMITS } from "./limits.js";

const WATER = "8154";
/** A32_004 and the like name the school of a district in MLIT's layers, and A32_001 its municipality. */
const NAME_LABELS = [
  "s_name",
  "town",
  "moji",
  ...TOWN_LABELS.town,
  "学区名",
  "校区名",
  "学区",
  "校区",
  "学校名",
  "a27_004",
  "a32_004",
];
const CODE_LABELS = ["n03_007", "code", "jcode", "shicode", ...AREA_CODE_LABELS, "municipality", "a27_001", "a32_001"];
const KEY_LABELS = ["key_code", "town_code", ...TOWN_LABELS.keyCode, ...TOWN_LABELS.townCode, "code", "コード"];
const MUNICIPALITY_LABELS = ["city_name", "municipality", ...AREA_NAME_LABELS];
const [NAMES, CODES, KEYS, MUNICIPALITIES] = [NAME_LABELS, CODE_LABELS, KEY_LABELS, MUNICIPALITY_LABELS].map((labels) =>
  labels.map(labelKey),
);

/** One for each town: its islands are together, and water is left out. */
export async function readOutlines(paths: readonly string[], warn: Warn): Promise<Outline[]> {
  const outlines = new Map<string, Outline>();
  for (const layer of await findLayers(paths)) {
    const features: LayerFeature[] = [];
    await visitFeatures(layer, (feature) => {
      if (features.push(feature) + outlines.size > TOWN_LIMITS.towns)
        throw refusal("towns.tooMany", { limit: TOWN_LIMITS.towns }, { file: feature.file });
    });
    const towns = groupBy(piecesOf(features), ({ code, key }) => `${code}\n${key}`);
    const repeated = [...towns].filter(([id]) => outlines.has(id)).map(([, [{ name }]]) => name);
    if (repeated.length > 0)
      warn(located(message("towns.drawnTwice", { towns: repeated }), { file: features[0].file }));
    for (const [id, pieces] of towns) if (!outlines.has(id)) outlines.set(id, dissolved(pieces));
  }
  if (outlines.size === 0) throw refusal("towns.noOutlines", { file: paths[0] });
  const order = ({ code, key }: Outline): string => `${code} ${/^\d+$/.test(key) && smallAreaCode(key) ? key : ""}`;
  return [...outlines.values()].sort((a, b) => (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
}

function piecesOf(features: readonly LayerFeature[]): Outline[] {
  const labels = [...new Set(features.flatMap(({ attributes }) => Object.keys(attributes)))];
  const byKey = new Map(labels.map((label) => [labelKey(label), label]));
  const among = (wanted: readonly string[]): string[] => wanted.flatMap((key) => byKey.get(key) ?? []);
  const text = ({ attributes }: LayerFeature, label = ""): string => String(plain(attributes[label]) ?? "").trim();
  const distinct = (label: string): number => new Set(features.map((feature) => text(feature, label))).size;
  // Four digits are likelier a district's own number than a municipality's code without its zero.
  const municipalCode = (written: string): string | undefined =>
    written.length >= 4 ? parseAreaCode(codeText(written)) : undefined;
  const codeLabel = among(CODES).find(
    (label) =>
      features.every((feature) => !text(feature, label) || municipalCode(text(feature, label))) &&
      (distinct(label) < features.length || features.every((feature) => text(feature, label).length !== 4)),
  );
  const keyLabel = among(KEYS).find((label) => label !== codeLabel);
  const municipalityLabel = among(MUNICIPALITIES).find((label) => label !== codeLabel);
  const texts = labels.filter((label) => features.every(({ attributes }) => typeof attributes[label] === "string"));
  const nameLabel =
    among(NAMES)[0] ??
    largest(
      texts.filter((label) => ![codeLabel, municipalityLabel].includes(label) && distinct(label) > features.length / 2),
      (label) => distinct(label) - (/^[\d.]*$/.test(text(features[0], label)) ? features.length : 0),
    );
  const [waterLabel] = among(["hcode"]);
  return features
    .filter((feature) => text(feature, waterLabel) !== WATER)
    .map((feature) => {
      const own = codeText(text(feature, keyLabel));
      const census = smallAreaCode(own);
      const code =
        municipalCode(text(feature, codeLabel)) ??
        parseAreaCode((census ?? own).slice(0, census || keyLabel === byKey.get("keycode") ? 5 : 0));
      const key = census ?? (own || text(feature, nameLabel) || String(feature.number));
      return {
        key,
        name: text(feature, nameLabel) || key,
        code: code ?? "",
        municipality: text(feature, municipalityLabel),
        attributes: Object.fromEntries(labels.map((label) => [label, plain(feature.attributes[label])])),
        shape: feature.shape,
      };
    });
}

function plain(value: unknown): Attributes[string] {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : value.toISOString().slice(0, 10);
  if (typeof value === "object" && value !== null) return JSON.stringify(value);
  return (value ?? null) as Attributes[string];
}

/** The attributes are those of the main piece, with the census's counts of them all. */
function dissolved(pieces: readonly Outline[]): Outline {
  if (pieces.length === 1) return pieces[0];
  const main = largest(pieces, (piece) => (statedPeople(piece) ?? 0) + areaOf(piece)) as Outline;
  const attributes = { ...main.attributes };
  for (const label of ["JINKO", "SETAI", "AREA"]) {
    // A GIS that splits a town into its islands gives each of them the whole count.
    const counts = new Set(pieces.map((piece) => Number(piece.attributes[label])));
    if (typeof attributes[label] === "number") attributes[label] = sum([...counts]);
  }
  return { ...main, attributes, shape: pieces.flatMap(({ shape }) => shape) };
}
