/**
 * A GeoPackage's spatial index. This build of SQLite lacks the R*Tree module, so the module's own three tables are
 * filled here, as its documentation lays them out.
 */
import type { Database } from "node-sqlite3-wasm";
import type { Layer } from "../../layer/layer.js";
import { boxLevels, hilbertOrder } from "../box-tree.js";

const NODE_SIZE = 51;
/** A node's entry is a 64-bit id and four 32-bit floats. */
const ENTRY_BYTES = 24;

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** A feature's id is its place in the layer, plus 1. */
export function addIndex(database: Database, layer: Layer, table: string): void {
  const index = `rtree_${table}_geom`;
  const [nodes, rowids, parents] = ["node", "rowid", "parent"].map((part) => quoted(`${index}_${part}`));
  database.exec(`CREATE TABLE ${nodes} (nodeno INTEGER PRIMARY KEY, data);
    CREATE TABLE ${rowids} (rowid INTEGER PRIMARY KEY, nodeno);
    CREATE TABLE ${parents} (nodeno INTEGER PRIMARY KEY, parentnode);
    ${triggers(quoted(table), index)}`);
  const [addNode, addRowid, addParent] = [nodes, rowids, parents].map((name) =>
    database.prepare(`INSERT INTO ${name} VALUES (?, ?)`),
  );
  try {
    const order = hilbertOrder(layer, { from: 0, to: layer.count });
    const levels = boxLevels(layer, order, NODE_SIZE);
    for (let depth = levels.length - 2, first = 1; depth >= 0; depth--) {
      const [boxes, count] = [levels[depth], levels[depth + 1].length / 4];
      for (let node = 0; node < count; node++) {
        const children = Array.from(
          { length: Math.min(NODE_SIZE, boxes.length / 4 - node * NODE_SIZE) },
          (_, at) => node * NODE_SIZE + at,
        );
        const ids = children.map((child) => (depth === 0 ? order[child] + 1 : first + count + child));
        addNode.run([first + node, nodeOf(first === 1 ? depth : 0, ids, boxes.subarray(4 * children[0]))]);
        for (const id of ids) (depth === 0 ? addRowid : addParent).run([id, first + node]);
      }
      first += count;
    }
  } finally {
    for (const statement of [addNode, addRowid, addParent]) statement.finalize();
  }
  database.run(
    "INSERT INTO gpkg_extensions VALUES (?, 'geom', 'gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
    [table],
  );
  database.exec("PRAGMA writable_schema = ON");
  database.run("INSERT INTO sqlite_master VALUES ('table', ?1, ?1, 0, ?2)", [
    index,
    `CREATE VIRTUAL TABLE ${quoted(index)} USING rtree(id, minx, maxx, miny, maxy)`,
  ]);
}

/** More than a float's rounding at these degrees, so that a box never shrinks. */
const SLACK = 1e-5;

function nodeOf(depth: number, ids: readonly number[], boxes: Float64Array): Buffer {
  const node = Buffer.alloc(4 + NODE_SIZE * ENTRY_BYTES);
  let at = node.writeUInt16BE(ids.length, node.writeUInt16BE(depth));
  for (const [entry, id] of ids.entries()) {
    at = node.writeUInt32BE(id, at + 4);
    for (const side of [0, 2, 1, 3]) at = node.writeFloatBE(boxes[4 * entry + side] + (side < 2 ? -SLACK : SLACK), at);
  }
  return node;
}

/** They keep the index true when a GIS edits the layer. The standard names them. */
function triggers(table: string, index: string): string {
  const add = `INSERT OR REPLACE INTO ${quoted(index)} VALUES (NEW.fid, ${["MinX", "MaxX", "MinY", "MaxY"].map((side) => `ST_${side}(NEW.geom)`).join(", ")});`;
  const drop = `DELETE FROM ${quoted(index)} WHERE id = OLD.fid;`;
  const [drawn, blank] = [
    "(NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom))",
    "(NEW.geom IS NULL OR ST_IsEmpty(NEW.geom))",
  ];
  const rules = {
    insert: ["INSERT", drawn, add],
    update1: ["UPDATE OF geom", `OLD.fid = NEW.fid AND ${drawn}`, add],
    update2: ["UPDATE OF geom", `OLD.fid = NEW.fid AND ${blank}`, drop],
    update3: ["UPDATE", `OLD.fid != NEW.fid AND ${drawn}`, drop + add],
    update4: ["UPDATE", `OLD.fid != NEW.fid AND ${blank}`, drop],
    delete: ["DELETE", "OLD.geom NOT NULL", drop],
  };
  return Object.entries(rules)
    .map(
      ([name, [event, when, body]]) =>
        `CREATE TRIGGER ${quoted(`${index}_${name}`)} AFTER ${event} ON ${table} WHEN ${when} BEGIN ${body} END;`,
    )
    .join("\n");
}
