import { crc32 } from "node:zlib";
import { type InputError, refusal } from "../../errors.js";
import { type Message, message } from "../../messages/message.js";
import { PEOPLE } from "../../result/quantity.js";
import { TREND } from "../../result/result.js";
import { decodeTable } from "../../stored/flat-tables.js";
import { FORMAT_VERSION, HEADER_FIELDS, type Header, MAGIC, PREAMBLE } from "../../stored/layout.js";
import { readPiece } from "../files.js";

export function damagedResult(file: string, why: Message): InputError {
  return refusal("stored.damaged", { why }, { file });
}

export function readHeader(file: string, fd: number, size: number): Header & { readonly version: number } {
  const preamble = readPiece(fd, 0, PREAMBLE.bytes);
  if (!preamble.subarray(0, MAGIC.length).equals(MAGIC))
    throw refusal("stored.foreign", { isEmpty: size === 0 }, { file });
  if (preamble.length < PREAMBLE.bytes) throw damagedResult(file, message("stored.cutOff"));
  const version = preamble.readUInt32LE(PREAMBLE.version);
  if (version > FORMAT_VERSION) throw refusal("stored.newer", { version, known: FORMAT_VERSION }, { file });
  const offset = Number(preamble.readBigUInt64LE(PREAMBLE.headerOffset));
  const length = Number(preamble.readBigUInt64LE(PREAMBLE.headerBytes));
  if (offset + length > size) throw damagedResult(file, message("stored.cutOff"));
  const bytes = readPiece(fd, offset, Math.min(length, 1 << 28));
  if (version === 0 || length === 0 || crc32(bytes) !== preamble.readUInt32LE(PREAMBLE.headerCrc))
    throw damagedResult(file, message("stored.headerChecksum"));
  const header = decodeTable(HEADER_FIELDS, bytes) as Header;
  if (!isComplete(header, offset) || !fitsVersion(header, version))
    throw damagedResult(file, message("stored.headerIncomplete"));
  return { ...header, version };
}

function fitsVersion({ quantities, scenarios }: Header, version: number): boolean {
  if (version === 1) return quantities.length === 0;
  return (
    quantities[0]?.name === PEOPLE && scenarios[0] === TREND && quantities.every(({ columns }) => columns.length > 0)
  );
}

function isComplete({ info, provenance, perKm, pageBytes, sections }: Header, end: number): boolean {
  return (
    Boolean(info?.errorModel && provenance) &&
    [info.years.length, info.zones.length, info.classes, perKm, pageBytes].every((count) => count > 0) &&
    sections.every(({ offset, bytes }) => offset + bytes <= end)
  );
}
