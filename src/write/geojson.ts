/** RFC 7946: one feature for each cell, with every year, on a line of its own. */
import { rangesOf } from "../grid/grid.js";
import { type Box, boxOfKey, codeOfKey } from "../grid/mesh-code.js";
import type { Result } from "../mesh/result.js";
import { mainZone } from "../mesh/weights.js";
import { type Label, labelOf, NUMBER_BYTES, putCount, putDegrees, putLabel, putWhole } from "./bytes.js";
import { type AgeDetail, ValueColumns } from "./columns.js";
import type { TextFormat } from "./text-format.js";

const BETWEEN = labelOf(",\n");
const OPENING = labelOf('{"type":"Feature","geometry":{"type":"Polygon","coordinates":[[[');
const [WITHIN_POINT, BETWEEN_POINTS] = [labelOf(","), labelOf("],[")];
const PROPERTIES = labelOf(']]]},"properties":{"mesh":"');
const AFTER_CODE = labelOf('"');

export function geoJsonFormat(result: Result, ages: AgeDetail): TextFormat {
  const { info, grid } = result;
  const years = info.years.map((year) => {
    const columns = new ValueColumns(info, ages, year);
    return { year, columns, labels: columns.names.map((name) => labelOf(`,"${name}_${year}":`)) };
  });
  const values = new Float64Array(years[0].labels.length);
  const endings = info.zones.flatMap(({ code }) =>
    [0, 1].map((imputed) =>
      labelOf(`,"municipality":"${code}","imputed":${imputed},"ages_modelled":${Number(info.modelledAges)}}}`),
    ),
  );
  return {
    head: '{"type":"FeatureCollection","features":[\n',
    tail: "\n]}\n",
    cellBytes:
      400 + years.flatMap(({ labels }) => labels).reduce((bytes, { length }) => bytes + length + NUMBER_BYTES, 0),
    blocks: (size) => rangesOf(grid.keys.length, size),
    write(cells, view) {
      const people = years.map(({ year }) => result.people(year, cells));
      const { zones, imputed, zoneErrors } = result.facts(cells);
      let at = 0;
      for (let cell = 0; cell < cells.to - cells.from; cell++) {
        const key = grid.keys[cells.from + cell];
        if (cells.from + cell > 0) at = putLabel(view, at, BETWEEN);
        at = putRing(view, putLabel(view, at, OPENING), boxOfKey(key, grid.perKm));
        at = putLabel(view, putWhole(view, putLabel(view, at, PROPERTIES), codeOfKey(key, grid.perKm)), AFTER_CODE);
        for (let index = 0; index < years.length; index++) {
          years[index].columns.fill(people[index], cell, zoneErrors[cell], values);
          at = putProperties(view, at, years[index].labels, values);
        }
        at = putLabel(view, at, endings[2 * mainZone(zones, cell) + imputed[cell]]);
      }
      return at;
    },
  };
}

/** Anticlockwise from the south-west corner. */
function putRing(view: DataView, start: number, { west, south, east, north }: Box): number {
  let at = start;
  for (let corner = 0; corner <= 4; corner++) {
    if (corner > 0) at = putLabel(view, at, BETWEEN_POINTS);
    at = putLabel(view, putDegrees(view, at, corner === 1 || corner === 2 ? east : west), WITHIN_POINT);
    at = putDegrees(view, at, corner === 2 || corner === 3 ? north : south);
  }
  return at;
}

function putProperties(view: DataView, start: number, labels: readonly Label[], values: Float64Array): number {
  let at = start;
  for (let column = 0; column < values.length; column++)
    at = putCount(view, putLabel(view, at, labels[column]), values[column]);
  return at;
}
