/** The towns of one municipality, and which of them the rest of an address names. */
import type { Point } from "../../../catchment/types.js";
import { spelled, withoutAza } from "./spelling.js";
import { middleOf, reachOf, type Spot, spotAmong, spreadOf } from "./spots.js";

/** A row of the gazetteer. */
export interface TownPoint extends Point {
  /** Its 大字 or 町丁目. */
  readonly town: string;
  /** Its 小字, or nothing. */
  readonly koaza: string;
}

export interface TownMatch {
  /** How many characters of the address the town's name accounts for. */
  readonly length: number;
  /** Several, where the spelling fits more than one town. */
  readonly spots: readonly Spot[];
}

/** All the rows under one name, such as 本町 with its 丁目 and its 小字. */
interface Town {
  readonly name: string;
  readonly rows: TownPoint[];
  own?: TownPoint;
  readonly chomes: Map<number, TownPoint>;
  readonly koazas: Map<string, TownPoint>;
}

const CHOME = /^(.*?)(\d+)丁目?$/;
const WRITTEN_CHOME = /[\d０-９一二三四五六七八九十]+丁目?$/;
/** `2丁目`, `2-5-1` or a bare `2`, but not the plot `2番地`. */
const CHOME_NUMBER = /^(\d{1,2})(?:丁|-|$)/;
/** A plot's number, such as `1250` or `山下75`, and not a block's. */
const PLOT = /^(\d{3}|\d+番地|\D+\d)/;
const WARD = /^(\D{1,5}?)区/;
const FORMER_TOWN = /^\D{1,5}?[町村]/;
const NO_TOWN = /大字なし/;
/** Kyoto names the streets first, and the way to go from their corner. After a house number it is a building's name. */
const DIRECTIONS = /^(?:(?!\d[-番号]).)*(?:[上下]ケ?ル|[東西南北]入ル?)/;
/** Many towns' names start with one of these. */
const COMMON_START = /[東西南北上中下大小本元新]/;

export class Towns {
  /** By their spelling without 大字 and 字, and then with. */
  private readonly towns = new Map<string, Map<string, Town>>();

  constructor(private readonly rows: readonly TownPoint[]) {
    for (const row of rows) {
      const [name, koaza] = NO_TOWN.test(row.town) ? [row.koaza, ""] : [row.town, row.koaza];
      const [, base, chome] = (WRITTEN_CHOME.test(name) && CHOME.exec(spelled(name))) || [];
      const town = base ? this.townCalled(base, name.replace(WRITTEN_CHOME, "")) : this.townCalled(spelled(name), name);
      town.rows.push(row);
      const lesser = withoutAza(spelled(koaza)).replace(/^第/, "");
      // Some towns list their 丁目 as 小字.
      if (/^\d+丁目$/.test(lesser)) town.chomes.set(Number.parseInt(lesser, 10), row);
      else if (koaza) town.koazas.set(lesser, row);
      else if (base) town.chomes.set(Number(chome), row);
      else town.own ??= row;
    }
  }

  private townCalled(spelling: string, name: string): Town {
    const alike = this.towns.get(withoutAza(spelling)) ?? new Map<string, Town>();
    const town = alike.get(spelling) ?? { name, rows: [], chomes: new Map(), koazas: new Map() };
    this.towns.set(withoutAza(spelling), alike.set(spelling, town));
    return town;
  }

  /** A town that is named in full. `address` is spelled, and starts after the municipality. */
  match(address: string): TownMatch | undefined {
    const bare = withoutAza(address);
    // The ward of a merged town is written or not as its names change. 区 may also end a 小字, as in 木太町九区.
    const [, ward] = WARD.exec(bare) ?? [];
    const readings = [
      { reading: DIRECTIONS.test(bare) ? bare.replace(DIRECTIONS, "") : "", least: 1 },
      { reading: ward ? bare.replace(WARD, "$1") : "", least: ward?.length },
      { reading: ward ? bare.replace(WARD, "") : "", least: 1 },
      { reading: bare, least: 1 },
    ];
    const matches = readings.flatMap(({ reading, least }) => {
      const found = this.matchStart(reading, address);
      return found && found.length >= least ? [{ ...found, length: found.length + bare.length - reading.length }] : [];
    });
    return matches.findLast(({ length }) => matches.every((other) => other.length <= length));
  }

  /** What is left to try where the municipality is sure and no town is named in full, the surest first. */
  matchLoosely(address: string): TownMatch | undefined {
    const bare = withoutAza(address);
    const afterFormer = bare.replace(FORMER_TOWN, "");
    const found = this.matchStart(afterFormer, address);
    if (found) return { ...found, length: found.length + bare.length - afterFormer.length };
    return this.matchPart(bare) ?? this.matchNameless(address) ?? this.matchDistrict(bare);
  }

  private townsWhere(fits: (spelling: string, town: Town) => boolean): Town[] {
    return [...this.towns].flatMap(([spelling, alike]) => [...alike.values()].filter((town) => fits(spelling, town)));
  }

  /** 峰延 for 峰延町本町 and 峰延町東, or a 小字 without its 大字 if only one has that name. */
  private matchPart(bare: string): TownMatch | undefined {
    const [, name = "", chome] = /^(\D{2,})(?:(\d{1,2})(?:丁|-|$))?/.exec(bare) ?? [];
    const { length } = name;
    for (const start of name ? [`${name}${chome}丁`, name] : []) {
      const towns = this.townsWhere((spelling) => spelling.startsWith(start));
      if (towns.length === 1) return { length, spots: [this.spotIn(towns[0], bare.slice(length))] };
      if (towns.length > 1) return { length, spots: [this.districtOf(towns)] };
    }
    const owners = this.townsWhere((_, { koazas }) => koazas.has(name));
    return owners.length === 1 ? { length, spots: [this.spotIn(owners[0], name)] } : undefined;
  }

  /** In the old centre of some municipalities, a plot's number or a 字 comes straight after their name. */
  private matchNameless(address: string): TownMatch | undefined {
    const town = this.towns.get("")?.get("");
    return town && /^(\d+(?![\d丁条])|字)/.test(address) ? { length: 0, spots: [this.districtOf([town])] } : undefined;
  }

  /** The towns that start as the address does: 大津甲 and 大津乙 for 大津字関, or a new town's neighbours. */
  private matchDistrict(bare: string): TownMatch | undefined {
    const [name] = /^\D*/.exec(bare) as RegExpExecArray;
    for (let length = name.length; length > 0; length--) {
      const start = name.slice(0, length);
      const towns = this.townsWhere((spelling) =>
        length > 1 ? spelling.startsWith(start) : spelling === start && !COMMON_START.test(start),
      );
      if (towns.length > 0) return { length, spots: [this.districtOf(towns)] };
    }
    return undefined;
  }

  private districtOf(towns: readonly Town[]): Spot {
    const rows = towns.flatMap((town) => town.rows);
    const spot = spotAmong(rows, towns[0].name + (towns.length > 1 ? "…" : ""), "district");
    return { ...spot, within: Math.max(spot.within, reachOf(spot, this.rows)) };
  }

  private matchStart(bare: string, address: string): TownMatch | undefined {
    for (let length = bare.length; length > 0; length--) {
      const [start, rest] = [bare.slice(0, length), bare.slice(length)];
      const isWhole = /^(\d|$)/.test(rest);
      const alike =
        this.towns.get(start) ??
        (isWhole ? this.towns.get(start.endsWith("町") ? start.slice(0, -1) : `${start}町`) : undefined);
      // One character at the start of a longer name is chance, unless a 小字 of that town follows.
      if (!alike || (length === 1 && !isWhole && !address.includes(`${start}字`) && !hasKoaza(alike, rest))) continue;
      const spots = likeliest(alike, rest, address).map((town) => this.spotIn(town, rest));
      const isLeftOver = !isWhole && spots.every(({ precision }) => precision === "town");
      return (isLeftOver && this.matchKoaza(bare, length)) || { length, spots };
    }
    return undefined;
  }

  /** 荒井北峠原 is the 小字 北峠原 of 荒井, though the town 荒井北 has a longer name. */
  private matchKoaza(bare: string, shorterThan: number): TownMatch | undefined {
    const [name] = /^\D*/.exec(bare) as RegExpExecArray;
    for (let length = shorterThan - 1; length > 0; length--) {
      const [towns, koaza] = [this.towns.get(name.slice(0, length))?.values() ?? [], name.slice(length)];
      const owners = [...towns].filter(({ koazas }) => koazas.has(koaza));
      if (owners.length > 0) return { length: name.length, spots: owners.map((town) => this.spotIn(town, koaza)) };
    }
    return undefined;
  }

  private spotIn(town: Town, rest: string): Spot {
    const [chome, koaza] = [chomeOf(town, rest), koazaOf(town, rest)];
    const row = chome ?? koaza;
    if (row) {
      const name = (NO_TOWN.test(row.town) ? "" : row.town) + row.koaza;
      return {
        lat: row.lat,
        lon: row.lon,
        name,
        precision: chome ? "chome" : "koaza",
        within: reachOf(row, this.rows),
      };
    }
    // A 大字's own point is the middle of its ground, woods and all. Its 小字 are where the houses are.
    const rows = town.own ? [town.own, ...town.koazas.values()] : town.rows;
    const middle = middleOf(rows);
    const within = Math.max(spreadOf(town.rows, middle), reachOf(town.own ?? middle, this.rows));
    return { ...middle, name: town.name, precision: "town", within };
  }
}

const chomeOf = ({ chomes }: Town, rest: string): TownPoint | undefined =>
  chomes.get(Number(CHOME_NUMBER.exec(rest)?.[1]));

function koazaOf({ koazas }: Town, rest: string): TownPoint | undefined {
  const text = rest.replace(/^第/, "");
  for (let length = text.length; length > 0 && koazas.size > 0; length--) {
    const [start, after] = [text.slice(0, length), text.slice(length)];
    // 弥生2-5 is in the 小字 弥生二丁目.
    const row =
      koazas.get(start) ?? (/\D\d+$/.test(start) && /^(-|$)/.test(after) ? koazas.get(`${start}丁目`) : undefined);
    if (row) return row;
  }
  return undefined;
}

function hasKoaza(alike: Map<string, Town>, rest: string): boolean {
  return [...alike.values()].some((town) => koazaOf(town, rest));
}

/** Of 大字松原 and 松原: the one that has the 丁目 or 小字 that follows, or else the one that is spelt as the address is. */
function likeliest(alike: Map<string, Town>, rest: string, address: string): Town[] {
  const towns = [...alike.values()];
  const plainly = (text: string): string => text.replace(/^大字/, "字");
  const spelt = (as: (text: string) => string): Town[] =>
    [...alike].filter(([spelling]) => as(address).startsWith(as(spelling))).map(([, town]) => town);
  const fitting = towns.filter((town) => chomeOf(town, rest) ?? koazaOf(town, rest));
  // A plot is in the 大字, where its namesake has only 丁目.
  const plotted = PLOT.test(rest) ? towns.filter(({ own }) => own) : [];
  const alikeSpelt = [spelt(String), spelt(plainly)];
  const saysAza = /^大?字/.test(address) && !/^\d+丁/.test(rest);
  const choices = saysAza ? [...alikeSpelt, fitting, plotted] : [fitting, plotted, ...alikeSpelt];
  return choices.find((list) => list.length === 1) ?? towns;
}
