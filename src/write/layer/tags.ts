/** The columns that do not change with the years. */
import type { District } from "../../result/districts.js";
import type { Municipality } from "../../result/members.js";
import type { ResultInfo } from "../../result/result.js";
import type { Tag, TagColumn, Tagging } from "./layer.js";

const text = (name: string): TagColumn => ({ name, type: "text" });
const flag = (name: string): TagColumn => ({ name, type: "integer" });
const oneRowEach = ({ length }: readonly unknown[]): Int32Array => new Int32Array(length).map((_, feature) => feature);

/** A cell's tag is twice its main zone, plus 1 if it is imputed. */
export function cellTagging({ zones, modelledAges }: ResultInfo, tags: Int32Array): Tagging {
  return {
    tagColumns: [text("municipality"), flag("imputed"), flag("ages_modelled")],
    tagRows: zones.flatMap(({ code, beyond }) =>
      [0, 1].map((imputed) => [beyond ? "" : code, imputed, Number(modelledAges)]),
    ),
    tags,
  };
}

export function municipalityTagging({ zones, modelledAges }: ResultInfo, list: readonly Municipality[]): Tagging {
  return {
    tagColumns: [text("name"), flag("partial"), flag("ages_modelled")],
    tagRows: list.map(({ name, zones: own }) => [
      name,
      Number(own.some((zone) => zones[zone].partial)),
      Number(modelledAges),
    ]),
    tags: oneRowEach(list),
  };
}

/** A town keeps the attributes of its boundary file. */
export function townTagging({ modelledAges }: ResultInfo, list: readonly District[]): Tagging {
  const names = [...new Set(list.flatMap(({ attributes }) => Object.keys(attributes)))];
  const columns = names.map((name) =>
    attributeColumn(
      name,
      list.map(({ attributes }) => attributes[name] ?? null),
    ),
  );
  return {
    tagColumns: [text("town"), text("town_key"), flag("ages_modelled"), ...columns.map(({ column }) => column)],
    tagRows: list.map(({ name, key }, row) => [
      name,
      key,
      Number(modelledAges),
      ...columns.map(({ values }) => values[row]),
    ]),
    tags: oneRowEach(list),
    leadingTags: 1,
  };
}

function attributeColumn(
  name: string,
  given: readonly District["attributes"][string][],
): { column: TagColumn; values: Tag[] } {
  const isText = given.some((value) => typeof value === "string");
  const values = given.map((value) => (value === null ? null : isText ? String(value) : Number(value)));
  const isWhole = values.every((value) => value === null || value === (Number(value) | 0));
  return { column: { name, type: isText ? "text" : isWhole ? "integer" : "real" }, values };
}
