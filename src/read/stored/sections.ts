import { crc32 } from "node:zlib";
import { message } from "../../messages/message.js";
import { shared, type TypedArrayClass } from "../../population/shared.js";
import type { Section } from "../../stored/layout.js";
import { readAt, readPiece } from "../files.js";
import { damagedResult } from "./header.js";

export type Sections = (name: string) => SectionReader;

/** Reads parts of one section. Each page is checked the first time that any of it is read. */
export class SectionReader {
  private pages?: { readonly checksums: Buffer; readonly checked: Uint8Array };
  private allInts?: Int32Array;

  constructor(
    private readonly file: string,
    private readonly fd: number,
    private readonly pageBytes: number,
    readonly section: Section,
  ) {}

  /** Fills `target` from the section's `first` item on. */
  read<T extends ArrayBufferView & { BYTES_PER_ELEMENT: number }>(target: T, first = 0): T {
    const start = first * target.BYTES_PER_ELEMENT;
    const end = start + target.byteLength;
    if (start < 0 || end > this.section.bytes) throw damagedResult(this.file, message("stored.tooShort", this.section));
    if (readAt(this.fd, target, this.section.offset + start) < target.byteLength)
      throw damagedResult(this.file, message("stored.cutOff"));
    for (let page = Math.floor(start / this.pageBytes); page * this.pageBytes < end; page++) {
      if (!this.pages?.checked[page]) this.check(page, target, start);
    }
    return target;
  }

  whole<T extends ArrayBufferView & { BYTES_PER_ELEMENT: number }>(Class: TypedArrayClass<T>): T {
    return this.read(shared(Class, Math.floor(this.section.bytes / Class.BYTES_PER_ELEMENT)));
  }

  /** For a list that is searched: it is read once, and kept. */
  ints(): Int32Array {
    this.allInts ??= this.whole(Int32Array);
    return this.allInts;
  }

  private check(page: number, read: ArrayBufferView, readStart: number): void {
    const { name, offset, bytes } = this.section;
    const count = Math.ceil(bytes / this.pageBytes);
    this.pages ??= { checksums: readPiece(this.fd, offset + bytes, 4 * count), checked: new Uint8Array(count) };
    const start = page * this.pageBytes;
    const length = Math.min(this.pageBytes, bytes - start);
    const isAtHand = start >= readStart && start + length <= readStart + read.byteLength;
    const content = isAtHand
      ? new Uint8Array(read.buffer, read.byteOffset + start - readStart, length)
      : readPiece(this.fd, offset + start, length);
    const { checksums, checked } = this.pages;
    if (checksums.length < 4 * count || crc32(content) !== checksums.readUInt32LE(4 * page))
      throw damagedResult(this.file, message("stored.checksum", { name }));
    checked[page] = 1;
  }
}
