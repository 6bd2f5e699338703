/** GeoJSON, feature by feature: the national file is longer than a JavaScript string may be. */
import { refusal } from "../../errors.js";
import { type Shape, shapeOfPolygons } from "../../grid/shape.js";
import { LIMITS } from "../../limits.js";
import { message } from "../../messages/message.js";
import { checkSize, readPiece, withOpenFile } from "../files.js";
import { headOf, piecesOf, readSource, type Source, vetPacking } from "../source.js";
import { decodeText, detectEncoding } from "../text.js";
import type { Attributes } from "./attributes.js";
import { ObjectFinder, type Span } from "./json-objects.js";
import { projectionOfCrs } from "./projection.js";
import { damaged, type Shard, shardsOf } from "./shard.js";

/** A `crs` member is short, and stands among the first few. */
const [CRS_BYTES, CRS_PLACES] = [1000, 20];

export async function openGeoJson(source: Source): Promise<Shard[]> {
  const file = source.label;
  checkSize(file, source.size, LIMITS.unpackedBytes);
  const recoded = await inUtf8(source);
  const finder = new ObjectFinder(file);
  for await (const piece of recoded ? [recoded] : piecesOf(source)) finder.add(piece);
  finder.finish();
  if (finder.listed.length === 0) {
    throw refusal("boundaries.notCollection", { file });
  }
  const content = recoded ?? (source.entry ? readSource(source, LIMITS.unpackedBytes) : source.name);
  const crs = finder.named
    .slice(0, CRS_PLACES)
    .find(([start]) => /"crs"\s*:\s*$/.test(textAt(content, [Math.max(0, start - 40), start])));
  const projection = crs && projectionOfCrs(textAt(content, crs), file);
  return shardsOf({ file, content, spans: finder.listed, projection });
}

/** The text in UTF-8, if it is saved otherwise. In CP932 a character's second byte can look like a backslash. */
async function inUtf8(source: Source): Promise<Buffer | undefined> {
  const head = await headOf(source);
  if (detectEncoding(head.subarray(0, head.findLastIndex((byte) => byte < 128) + 1)) === "utf-8") return undefined;
  await vetPacking(source, LIMITS.textBytes);
  return Buffer.from(decodeText(readSource(source)));
}

function textAt(content: string | Buffer, [from, to]: Span): string {
  const length = Math.min(to - from, CRS_BYTES);
  const bytes =
    typeof content === "string"
      ? withOpenFile(content, (fd) => readPiece(fd, from, length))
      : content.subarray(from, from + length);
  return bytes.toString("latin1");
}

/** A geometry's polygons, as a MultiPolygon has them. Undefined if it is anything but well-formed areas. */
export function polygonsOfGeometry(geometry: unknown): number[][][][] | undefined {
  if (geometry === null) return [];
  const { type, coordinates, geometries } = (geometry ?? {}) as Record<string, unknown>;
  if (type === "GeometryCollection" && Array.isArray(geometries)) {
    return geometries.flatMap(
      (part) => (["Polygon", "MultiPolygon"].includes(part?.type) && polygonsOfGeometry(part)) || [],
    );
  }
  const polygons = type === "Polygon" ? [coordinates] : type === "MultiPolygon" ? coordinates : undefined;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && typeof point[0] === "number" && typeof point[1] === "number";
  const isRing = (ring: unknown): boolean => Array.isArray(ring) && ring.length >= 3 && ring.every(isPoint);
  return Array.isArray(polygons) && polygons.every((rings) => Array.isArray(rings) && rings.every(isRing))
    ? polygons
    : undefined;
}

export function featureOfJson(bytes: Buffer, file: string, feature: number): { attributes: Attributes; shape: Shape } {
  let parsed: { properties?: Record<string, unknown>; geometry?: unknown };
  try {
    parsed = JSON.parse(bytes.toString("utf8"));
  } catch {
    throw damaged(file, message("boundaries.badJson", { feature }));
  }
  const polygons = polygonsOfGeometry(parsed.geometry);
  if (!polygons) throw refusal("boundaries.badPolygon", { feature }, { file });
  return { attributes: parsed.properties ?? {}, shape: shapeOfPolygons(polygons) };
}
