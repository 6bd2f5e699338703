/** The sections of a .meshpop file: arrays, each followed by the checksums of its pages. */
import { crc32 } from "node:zlib";
import { encodeTable } from "../../stored/flat-tables.js";
import { FORMAT_VERSION, HEADER_FIELDS, type Header, MAGIC, PREAMBLE, type Section } from "../../stored/layout.js";
import { writeAll } from "../outputs.js";

/** Small enough that a question about a few cells checks little else. */
const PAGE_BYTES = 16_384;

export class SectionWriter {
  private readonly sections: Section[] = [];
  private end: number = PREAMBLE.bytes;

  constructor(readonly fd: number) {}

  /** Makes room for a section that `writePages` fills. */
  reserve(name: string, bytes: number): Section {
    const section = { name, offset: this.end, bytes };
    this.sections.push(section);
    this.end = 8 * Math.ceil((this.end + bytes + 4 * Math.ceil(bytes / PAGE_BYTES)) / 8);
    return section;
  }

  add(name: string, array: ArrayBufferView): void {
    writePages(this.fd, this.reserve(name, array.byteLength), 0, array);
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
export function writePages(fd: number, section: Section, start: number, array: ArrayBufferView): void {
  const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
  const checksums = Uint32Array.from({ length: Math.ceil(bytes.length / PAGE_BYTES) }, (_, page) =>
    crc32(bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES)),
  );
  writeAll(fd, bytes, section.offset + start);
  writeAll(fd, checksums, section.offset + section.bytes + (4 * start) / PAGE_BYTES);
}
