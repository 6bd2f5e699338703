/** The sections of a .meshpop file: arrays, each followed by the checksums of its pages. */
import { crc32 } from "node:zlib";
import type { Range } from "../../grid/grid.js";
import { readAt } from "../../read/files.js";
import { encodeTable } from "../../stored/flat-tables.js";
import { FORMAT_VERSION, HEADER_FIELDS, type Header, MAGIC, PREAMBLE, type Section } from "../../stored/layout.js";
import { writeAll } from "../outputs.js";

/** Small enough that a question about a few cells checks little else. */
export const PAGE_BYTES = 16_384;

export class SectionWriter {
  private readonly sections: Section[] = [];
  private end: number = PREAMBLE.bytes;

  constructor(private readonly fd: number) {}

  /** Makes room for a section that `copyPages` fills. */
  reserve(name: string, bytes: number): Section {
    const section = { name, offset: this.end, bytes };
    this.sections.push(section);
    this.end = 8 * Math.ceil((this.end + bytes + 4 * Math.ceil(bytes / PAGE_BYTES)) / 8);
    return section;
  }

  add(name: string, { buffer, byteOffset, byteLength }: ArrayBufferView): void {
    writePages(this.fd, this.reserve(name, byteLength), 0, new Uint8Array(buffer, byteOffset, byteLength));
  }

  finish(content: Omit<Header, "pageBytes" | "sections">): void {
    const header = encodeTable(HEADER_FIELDS, { ...content, pageBytes: PAGE_BYTES, sections: this.sections });
    const preamble = Buffer.concat([MAGIC], PREAMBLE.bytes);
    preamble.writeUInt32LE(FORMAT_VERSION, PREAMBLE.version);
    preamble.writeUInt32LE(crc32(header), PREAMBLE.headerCrc);
    preamble.writeBigUInt64LE(BigInt(this.end), PREAMBLE.headerOffset);
    preamble.writeBigUInt64LE(BigInt(header.length), PREAMBLE.headerBytes);
    writeAll(this.fd, header, this.end);
    writeAll(this.fd, preamble, 0);
  }
}

/** `start` is where in the section the bytes go, and is the start of a page. */
function writePages(fd: number, section: Section, start: number, bytes: Uint8Array): void {
  const checksums = Uint32Array.from({ length: Math.ceil(bytes.length / PAGE_BYTES) }, (_, page) =>
    crc32(bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES)),
  );
  writeAll(fd, bytes, section.offset + start);
  writeAll(fd, checksums, section.offset + section.bytes + (4 * start) / PAGE_BYTES);
}

export interface Copy {
  readonly fromFd: number;
  readonly fromOffset: number;
  readonly fd: number;
  readonly section: Section;
}

let spare = new Uint8Array(0);

/** Copies a range of bytes, which starts at a page, from another file into a section. */
export function copyPages({ fromFd, fromOffset, fd, section }: Copy, { from, to }: Range): void {
  if (spare.length < to - from) spare = new Uint8Array(to - from);
  const bytes = spare.subarray(0, to - from);
  readAt(fromFd, bytes, fromOffset + from);
  writePages(fd, section, from, bytes);
}
