/** RFC 7946: each feature has every year, and a line of its own. */

import { codeOfCell } from "../../grid/coarse.js";
import { type Box, boxOfKey } from "../../grid/mesh-code.js";
import { labelOf, NUMBER_BYTES, putDegrees, putLabel, putText, putWhole } from "../bytes.js";
import { CountWriter, countLabels } from "../counts.js";
import { isGrid, type Layer, mostPoints, polygonsOfFeature } from "../layer/layer.js";
import type { Polygon } from "../polygons.js";
import { type BlockFormat, longest, wideBlocks } from "./block-format.js";

const CELL_OPENING = labelOf('{"type":"Feature","geometry":{"type":"Polygon","coordinates":[[[');
const [WITHIN_POINT, BETWEEN_POINTS, CELL_CLOSING] = [labelOf(","), labelOf("],["), labelOf("]]]}")];
const AFTER_CODE = labelOf('"');
const POINT_BYTES = 32;

export function geoJsonFormat(layer: Layer): BlockFormat {
  return { head: '{"type":"FeatureCollection","features":[\n', tail: "\n]}\n", ...featureLines(layer, ",\n") };
}

/** The features alone, which can be read a line at a time. */
export function geoJsonLinesFormat(layer: Layer): BlockFormat {
  return { head: "", tail: "\n", ...featureLines(layer, "\n") };
}

function featureLines(layer: Layer, separator: string): Omit<BlockFormat, "head" | "tail"> {
  const { places, slices, tags, tagColumns } = layer;
  const key = (name: string): string => `${JSON.stringify(name)}:`;
  const between = labelOf(separator);
  const properties = labelOf(`,"properties":{${key(layer.codeColumn)}"`);
  const texts = slices.map(({ suffix }) => layer.numberColumns.map((name) => `,${key(name + suffix)}`));
  const labels = texts.map((ofYear) => countLabels(ofYear, "null"));
  const endings = layer.tagRows.map((row) =>
    labelOf(`${row.map((tag, column) => `,${key(tagColumns[column].name)}${JSON.stringify(tag)}`).join("")}}}`),
  );
  const numberBytes = texts.flat().reduce((bytes, label) => bytes + Buffer.byteLength(label) + NUMBER_BYTES, 0);
  return {
    featureBytes: 200 + POINT_BYTES * mostPoints(layer) + numberBytes + longest(endings),
    blocks: wideBlocks(layer),
    write({ from, to }, view) {
      const counts = labels.map((own, slice) => new CountWriter(view, layer.numbers(slice, { from, to }), own));
      let at = 0;
      for (let feature = from; feature < to; feature++) {
        if (feature > 0) at = putLabel(view, at, between);
        if (isGrid(places)) {
          at = putLabel(view, putCell(view, at, boxOfKey(places.keys[feature], places.perKm)), properties);
          at = putWhole(view, at, codeOfCell(places.keys[feature], places.perKm));
        } else {
          at = putLabel(view, putText(view, at, areaOpening(polygonsOfFeature(layer, feature))), properties);
          at = putText(view, at, places.codes[feature]);
        }
        at = putLabel(view, at, AFTER_CODE);
        for (let index = 0; index < counts.length; index++) at = counts[index].put(at, feature - from);
        at = putLabel(view, at, endings[tags[feature]]);
      }
      return at;
    },
  };
}

/** Anticlockwise from the south-west corner. */
function putCell(view: DataView, start: number, { west, south, east, north }: Box): number {
  let at = putLabel(view, start, CELL_OPENING);
  for (let corner = 0; corner <= 4; corner++) {
    if (corner > 0) at = putLabel(view, at, BETWEEN_POINTS);
    at = putLabel(view, putDegrees(view, at, corner === 1 || corner === 2 ? east : west), WITHIN_POINT);
    at = putDegrees(view, at, corner === 2 || corner === 3 ? north : south);
  }
  return putLabel(view, at, CELL_CLOSING);
}

function areaOpening(polygons: readonly Polygon[]): string {
  const pointsOf = (ring: readonly number[]): number[][] =>
    Array.from({ length: ring.length / 2 }, (_, point) => [ring[2 * point], ring[2 * point + 1]]);
  const coordinates = polygons.map((rings) => rings.map(pointsOf));
  return `{"type":"Feature","geometry":${JSON.stringify({ type: "MultiPolygon", coordinates })}`;
}
