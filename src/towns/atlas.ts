/** Finds the outlines of one municipality that a table's towns stand for. */
import { addTo, groupBy } from "./groups.js";
import { codeKey, coreOf, smallAreaCode, stemOf, townKey } from "./names.js";
import { neighboursOf, type Outline } from "./outline.js";
import type { TownName } from "./table.js";

/** Places are numbered: first the outlines, then the strays, which are towns that have none. */
export interface Match {
  readonly places: readonly number[];
  readonly by: "name" | "code" | "relatedName" | "nothing";
}

export class Atlas {
  /** Each place's name as written, and its key. */
  readonly names: string[];
  readonly keys: string[];
  private readonly byKey: Map<string, number[]>;
  private readonly byStem: Map<string, number[]>;
  private readonly byCore: Map<string, number[]>;
  private readonly byCode = new Map<string, number[]>();
  private readonly byBeginning = new Map<string, number[]>();
  private readonly strays = new Map<string, number>();
  private neighbours?: Set<number>[];

  /** `linked` are the keys that the user's links name, about which nothing is to be guessed. */
  constructor(
    readonly outlines: readonly Outline[],
    private readonly linked: ReadonlySet<string> = new Set(),
  ) {
    this.names = outlines.map(({ name }) => name);
    this.keys = this.names.map(townKey);
    this.byKey = groupBy(outlines.keys(), (place) => this.keys[place]);
    this.byStem = groupBy(outlines.keys(), (place) => stemOf(this.keys[place]));
    this.byCore = groupBy(outlines.keys(), (place) => coreOf(this.keys[place]));
    outlines.forEach(({ key, name }, place) => {
      addTo(this.byCode, codeKey(key), place);
      const parent = /^(.+?)字./.exec(name.replace("大字", ""))?.[1];
      if (parent) addTo(this.byBeginning, townKey(parent), place);
      if (smallAreaCode(key)?.length === 11) addTo(this.byBeginning, `${smallAreaCode(key)}`.slice(0, 9), place);
    });
  }

  isOutline = (place: number): boolean => place < this.outlines.length;

  touching(place: number): Iterable<number> {
    this.neighbours ??= neighboursOf(this.outlines);
    return this.neighbours[place] ?? [];
  }

  /** The outlines of the other 丁目 of a place's town. */
  siblings(place: number): readonly number[] {
    return this.byCore.get(coreOf(this.keys[place])) ?? [];
  }

  /** The places that a name or code means in a table of links. */
  called(text: string): readonly number[] {
    const key = townKey(text);
    const stray = this.strays.get(key);
    const found = this.byKey.get(key) ?? this.byCode.get(codeKey(text));
    return found ?? (stray === undefined ? (this.byStem.get(key) ?? []) : [stray]);
  }

  /** A table's own codes lead to the outlines that their names have in any year, so a renamed town keeps its outline. */
  learnCodes(towns: Iterable<TownName>): void {
    for (const { code, name } of towns) {
      const places = code && !this.byCode.has(codeKey(code)) && this.byKey.get(townKey(name));
      if (places) this.byCode.set(codeKey(code), places);
    }
  }

  /** Matches one table's towns, the surest first. Codes are given out anew from time to time, so a name outranks one. */
  match(towns: readonly TownName[]): Match[] {
    const keys = towns.map(({ name }) => this.keyOf(name));
    const matches: Match[] = [];
    const taken = new Set<number>();
    const free = (places: readonly number[] = []): number[] => places.filter((place) => !taken.has(place));
    const freeOrAll = (places: readonly number[] = []): readonly number[] =>
      free(places).length > 0 ? free(places) : places;
    const pass = (by: Match["by"], find: (town: TownName, key: string) => readonly number[] | undefined): void => {
      const found = towns.map((town, index) => (matches[index] ? undefined : find(town, keys[index])));
      found.forEach((places, index) => {
        if (!places?.length) return;
        matches[index] = { places, by };
        for (const place of places) taken.add(place);
      });
    };
    pass("name", ({ code }, key) =>
      this.byCode.get(codeKey(code))?.filter((place) => !key || this.keys[place] === key),
    );
    pass("name", (_, key) => (key ? freeOrAll(this.byKey.get(key)) : undefined));
    pass("code", ({ code, name }) => free(this.byCode.get(codeKey(code || name))));
    pass("relatedName", (town, key) => (this.linked.has(key) ? undefined : freeOrAll(this.related(town, key))));
    pass("nothing", ({ code, name }, key) => [this.strayOf(key || code, name || code)]);
    return matches;
  }

  /** A name may be written as an address, after its municipality's. */
  private keyOf(name: string): string {
    const city = this.outlines[0].municipality.replace(/^.+[郡市](?=.+[区町村]$)/, "");
    const at = city && !this.byKey.has(townKey(name)) ? name.lastIndexOf(city) : -1;
    return townKey((at >= 0 && name.slice(at + city.length)) || name);
  }

  /** The outlines that are parts of a town, or the one that it is a part of. */
  private related({ code }: TownName, key: string): readonly number[] | undefined {
    const [stem, core] = [stemOf(key), coreOf(key)];
    const parts = stem === key ? (this.byStem.get(key) ?? this.byBeginning.get(key)) : undefined;
    if (parts) return parts;
    const whole = this.byKey.get(stem) ?? this.byKey.get(core) ?? this.byKey.get(`${core}町`);
    if (whole) return whole;
    // After a merger, a town's name has the former municipality's in front.
    const former = this.byKey.get(key.replace(/^.{2,}?[町村](?=..)/, ""));
    if (former && !this.longestBeginning(key)) return former;
    if (stem !== key) return this.byCode.get(smallAreaCode(code)?.slice(0, 9) ?? "");
    return this.byCore.get(core) ?? this.longestBeginning(key) ?? this.sameBeginning(code);
  }

  /** A 小字 is written after its 大字, which alone may have an outline. */
  private longestBeginning(key: string): readonly number[] | undefined {
    for (let length = key.length - 1; length >= 2; length--) {
      const places = this.byKey.get(key.slice(0, length));
      if (places) return places;
    }
    return undefined;
  }

  private sameBeginning(code: string): readonly number[] | undefined {
    const own = smallAreaCode(code);
    return (own && (own.length === 9 ? this.byBeginning.get(own) : this.byCode.get(own.slice(0, 9)))) || undefined;
  }

  private strayOf(key: string, name: string): number {
    if (!this.strays.has(key)) {
      this.strays.set(key, this.names.push(name) - 1);
      this.keys.push(key);
    }
    return this.strays.get(key) as number;
  }
}
