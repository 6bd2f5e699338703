/** FlatBuffers tables to and from plain objects, by a list of their fields. This takes the place of generated code. */
import { Builder, ByteBuffer } from "flatbuffers";

type Scalar = "bool" | "int" | "ulong" | "double";
type Kind = Scalar | "string" | Fields | readonly ["int" | "double" | "string" | Fields];

/** A table's fields in the order of its schema. */
export interface Fields {
  readonly [name: string]: Kind;
}

type Values = Readonly<Record<string, unknown>>;

const isVector = (kind: Kind): kind is Extract<Kind, readonly unknown[]> => Array.isArray(kind);
const isScalar = (kind: Kind): kind is Scalar => typeof kind === "string" && kind !== "string";

const SCALARS: Record<Scalar, { add(to: Builder, value: number): void; read(from: ByteBuffer, at: number): unknown }> =
  {
    bool: { add: (to, value) => to.addInt8(value), read: (from, at) => from.readInt8(at) !== 0 },
    int: { add: (to, value) => to.addInt32(value), read: (from, at) => from.readInt32(at) },
    ulong: { add: (to, value) => to.addInt64(BigInt(value)), read: (from, at) => Number(from.readUint64(at)) },
    double: { add: (to, value) => to.addFloat64(value), read: (from, at) => from.readFloat64(at) },
  };

const itemBytes = (item: Kind): number => (item === "double" ? 8 : 4);

/** Fields that `values` lacks are left out. */
export function encodeTable(fields: Fields, values: object): Uint8Array {
  const builder = new Builder();
  builder.finish(addTable(builder, fields, values as Values));
  return builder.asUint8Array();
}

function addTable(builder: Builder, fields: Fields, values: Values): number {
  const given = Object.entries(fields).flatMap(([name, kind], slot) =>
    values[name] === undefined ? [] : [{ slot, kind, prepared: prepare(builder, kind, values[name]) }],
  );
  builder.startObject(Object.keys(fields).length);
  for (const { slot, kind, prepared } of given) {
    addPrepared(builder, kind, prepared);
    builder.slot(slot);
  }
  return builder.endObject();
}

/** A scalar's value, or else the offset of what is written here ahead of its parent. */
function prepare(builder: Builder, kind: Kind, value: unknown): number {
  if (isScalar(kind)) return Number(value);
  if (kind === "string") return builder.createString(value as string);
  if (!isVector(kind)) return addTable(builder, kind, value as Values);
  const [item] = kind;
  const items = (value as unknown[]).map((each) => prepare(builder, item, each));
  builder.startVector(itemBytes(item), items.length, itemBytes(item));
  for (const prepared of items.reverse()) addPrepared(builder, item, prepared);
  return builder.endVector();
}

function addPrepared(builder: Builder, kind: Kind, prepared: number): void {
  if (isScalar(kind)) SCALARS[kind].add(builder, prepared);
  else builder.addOffset(prepared);
}

/** A field that the bytes lack is zero, false, empty, or for a table undefined. */
export function decodeTable(fields: Fields, bytes: Uint8Array): unknown {
  return read(new ByteBuffer(bytes), fields, 0);
}

function read(buffer: ByteBuffer, kind: Kind, at: number): unknown {
  if (isScalar(kind)) return SCALARS[kind].read(buffer, at);
  if (kind === "string") return buffer.__string(at);
  if (isVector(kind)) {
    const first = buffer.__vector(at);
    const length = Math.min(buffer.__vector_len(at), buffer.capacity());
    return Array.from({ length }, (_, index) => read(buffer, kind[0], first + index * itemBytes(kind[0])));
  }
  const table = buffer.__indirect(at);
  const values: Record<string, unknown> = {};
  for (const [slot, [name, field]] of Object.entries(kind).entries()) {
    const offset = buffer.__offset(table, 4 + 2 * slot);
    values[name] = offset ? read(buffer, field, table + offset) : defaultOf(field);
  }
  return values;
}

function defaultOf(kind: Kind): unknown {
  if (isScalar(kind)) return kind === "bool" ? false : 0;
  if (kind === "string") return "";
  return isVector(kind) ? [] : undefined;
}
