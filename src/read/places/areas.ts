/** Polygons to count people in: from a layer, a table with a WKT column, or a raster of classes. */
import { joined } from "../../catchment/shapes/mend.js";
import type { Area, Attributes, Point } from "../../catchment/types.js";
import { located, refusal, type Warn } from "../../errors.js";
import type { Shape } from "../../grid/shape.js";
import { message } from "../../messages/message.js";
import { ownerOf } from "../boundaries/attributes.js";
import { requireTables } from "../columns.js";
import { extensionOf } from "../files.js";
import { parseNumber } from "../values.js";
import { checkedFeatures, type PlaceFeature } from "./features.js";
import { type FeatureFields, fieldsOfFeature, fieldsOfRow, propertyText, SITE_LABELS, standingOf } from "./fields.js";
import { type Content, contentOf, mainOf, type PlaceFile, RASTER_EXTENSIONS } from "./files.js";
import type { Layer } from "./formats/layer.js";
import { geometryOfText } from "./formats/well-known.js";
import { checkedPoint } from "./point.js";

interface AreaReading {
  readonly warn: Warn;
  /** The attribute that names the areas. Features with the same value are one area. */
  readonly groupBy?: string;
  /** The values at which a raster's classes part. Without them, each value is a class. */
  readonly breaks?: readonly number[];
  /** Read what each polygon says of its store, for the Huff model or a union. */
  readonly trips?: boolean;
}

/** Features with the same `key` are one area. */
interface Naming {
  readonly name: string;
  readonly key?: string;
}

/** Each feature is an area, but those of one municipality in MLIT's N03, or with one value of `groupBy`, are joined. */
export async function readAreas(files: readonly PlaceFile[], reading: AreaReading): Promise<Area[]> {
  const { warn, groupBy, breaks } = reading;
  const groups = new Map<string | number, { name: string; members: PlaceFeature[] }>();
  let classes: Area[] = [];
  for (const placeFile of files) {
    const source = mainOf(placeFile);
    if (RASTER_EXTENSIONS.includes(extensionOf(source.name))) {
      classes = classes.concat(await (await import("./formats/classes.js")).readClasses(source, breaks));
      continue;
    }
    let unowned = 0;
    for (const feature of polygonsOf(await contentOf(placeFile, warn), source.label, warn)) {
      const naming = groupBy === undefined ? ownNaming(feature) : namingBy(groupBy, feature);
      if (!naming) unowned++;
      else if (!groups.get(naming.key ?? -1)?.members.push(feature)) {
        groups.set(naming.key ?? groups.size, { name: naming.name, members: [feature] });
      }
    }
    if (unowned > 0) warn(located(message("places.unowned", { count: unowned }), { file: source.label }));
  }
  const overlapping: string[] = [];
  const areas = [...groups.values()].map(({ name, members }): Area => {
    const { shape, flaws } = joined(members.map((member) => member.shape as Shape));
    if (flaws.length > 0) overlapping.push(name);
    const [{ place, properties }] = members;
    const trip = reading.trips ? tripOf(fieldsOfFeature(properties, place), name) : undefined;
    return { name, shape, place, trip, attributes: commonAttributes(members) };
  });
  if (overlapping.length > 0) warn(message("places.mended.group", { names: overlapping }));
  return [...areas, ...classes];
}

function polygonsOf({ layers, sheets }: Content, file: string, warn: Warn): PlaceFeature[] {
  const features = (layers.length > 0 ? layers : layersOfSheets(sheets)).flatMap((layer) =>
    checkedFeatures(layer, warn),
  );
  const polygons = features.filter(({ shape }) => shape);
  if (polygons.length === 0) throw refusal("places.noPolygons", { file });
  // Routing services add the starting points to their drive-time areas.
  const others = features.length - polygons.length;
  if (others > 0) warn(located(message("places.notPolygons", { count: others }), { file }));
  return polygons;
}

function layersOfSheets(sheets: Content["sheets"]): Layer[] {
  return requireTables(sheets, SITE_LABELS, ["wkt"], () => true).map((table) => ({
    file: table.file,
    features: table.map((row) => {
      const fields = fieldsOfRow(table, row);
      return {
        properties: fields.others(["wkt"]),
        geometry: fields.text("wkt") && geometryOfText(fields.text("wkt")),
        line: row.line,
      };
    }),
  }));
}

function ownNaming({ name, number, properties, place }: PlaceFeature): Naming | undefined {
  if (!("N03_007" in properties || "n03_007" in properties)) return { name: name || `area ${number}` };
  const owner = ownerOf(properties, place.file ?? "", number);
  return owner.code === "" ? undefined : { name: `${owner.code} ${owner.name}`.trim(), key: owner.code };
}

function namingBy(field: string, { subject, properties, place }: PlaceFeature): Naming {
  const name = propertyText(properties, [field]);
  if (name) return { name, key: name };
  const filled = Object.keys(properties).filter((key) => propertyText(properties, [key]));
  throw refusal("places.noGroup", { what: subject, field, filled }, place);
}

/** Those that every member has alike. `name` is the area's own column. */
function commonAttributes(members: readonly PlaceFeature[]): Attributes {
  const [first, ...others] = members.map(({ properties, place }) => fieldsOfFeature(properties, place).others([]));
  const isKept = ([key, value]: [string, unknown]): boolean =>
    !(/^name$/i.test(key) && members.length === 1 && value === members[0].name) &&
    others.every((each) => each[key] === value);
  return Object.fromEntries(Object.entries(first).filter(isKept));
}

function tripOf(fields: FeatureFields, name: string): Area["trip"] {
  const minutes = parseNumber(
    fields.text("minutes").replace(/分圏?$|min\w*$/i, "") ||
      (/(\d+)\s*(分|min)/i.exec(name.normalize("NFKC"))?.[1] ?? ""),
  );
  return {
    ...standingOf(fields, name),
    store: fields.text("store") || undefined,
    minutes: minutes > 0 ? minutes : undefined,
    from: startOf(fields, name),
  };
}

/** Services give it as `center`, longitude first. */
function startOf(fields: FeatureFields, name: string): Point | undefined {
  const center = fields.text("center").match(/\d+\.?\d*/g) ?? [];
  const [lon, lat] = (center.length === 2 ? center : [fields.text("lon"), fields.text("lat")]).map(parseNumber);
  return Number.isNaN(lat + lon)
    ? undefined
    : checkedPoint(lat, lon, message("places.site", { name }), fields.place("lat"));
}
