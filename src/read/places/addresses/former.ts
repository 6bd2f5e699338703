/** Store lists outlive municipalities. Today's names often still show which one took an old one's place. */
import { spelled } from "./spelling.js";

interface Named {
  readonly name: string;
  readonly rows: readonly { readonly town: string }[];
}

interface Succession<T> {
  readonly municipality: T;
  /** The old name, where the towns' names now start with it. */
  readonly kept: string;
  /** The address after the old name. */
  readonly rest: string;
}

/** 野々市町 does not end at its 市. */
const OLD_NAME = /^(?:\D{1,4}郡)?(\D{2,6}?)([市町村])(?![町村])/;
const KEPT_NAME = /^.{2,6}?[町村]/;

export class Successors<T extends Named> {
  private readonly stems: readonly string[];
  private readonly keepers = new Map<string, T[]>();

  constructor(private readonly municipalities: readonly T[]) {
    this.stems = municipalities.map(({ name }) => spelled(name).replace(/[市町村]$/, ""));
    for (const municipality of municipalities) {
      const starts = new Set(municipality.rows.flatMap(({ town }) => KEPT_NAME.exec(town.slice(0, -1)) ?? []));
      for (const start of Array.from(starts, spelled))
        this.keepers.set(start, [...(this.keepers.get(start) ?? []), municipality]);
    }
  }

  /** 富谷町 became 富谷市, 篠山市 became 丹波篠山市, and 岩舟町 is part of 栃木市. `address` is spelled, with no prefecture. */
  of(address: string): Succession<T>[] {
    const [whole, stem, ending] = OLD_NAME.exec(address) ?? [];
    if (!whole) return [];
    const [old, rest] = [stem + ending, address.slice(whole.length)];
    const renamed = this.municipalities.filter((_, at) => this.stems[at].endsWith(stem));
    return [
      ...renamed.map((municipality) => ({ municipality, kept: "", rest })),
      ...(this.keepers.get(old) ?? []).map((municipality) => ({ municipality, kept: old, rest })),
    ];
  }
}
