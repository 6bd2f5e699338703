/** The towns of one municipality, and which of them the rest of an address names. */
import { metresBetween } from "../../../catchment/circle.js";
import type { Point, Precision } from "../../../catchment/types.js";
import { spelled, withoutAza } from "./spelling.js";

/** A row of the gazetteer. */
export interface TownPoint extends Point {
  /** Its 大字 or 町丁目. */
  readonly town: string;
  /** Its 小字, or nothing. */
  readonly koaza: string;
}

/** Where an address may be. */
export interface Spot extends Point {
  readonly name: string;
  readonly precision: Precision;
  /** About how far from the point the address may lie, in metres. */
  readonly within: number;
}

interface TownMatch {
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

const CHOME = /^(.+?)(\d+)丁目?$/;
/** `2丁目`, `2-5-1` or a bare `2`, but not the plot `2番地`. */
const CHOME_NUMBER = /^(\d{1,2})(?:丁|-|$)/;
const WARD = /^(\D{1,5}?)区/;
const FORMER_TOWN = /^\D{1,5}?[町村]/;
const NO_TOWN = /大字なし/;
/** Kyoto names the streets first, and the way to go from their corner. */
const DIRECTIONS = /^.*(?:[上下](?:ケ?[るル])|[東西南北]入[るル]?)/;

export class Towns {
  /** By their spelling without 大字 and 字, and then with. */
  private readonly towns = new Map<string, Map<string, Town>>();

  constructor(private readonly rows: readonly TownPoint[]) {
    for (const row of rows) {
      const [name, koaza] = NO_TOWN.test(row.town) ? [row.koaza, ""] : [row.town, row.koaza];
      const [, base = spelled(name), chome] = CHOME.exec(spelled(name)) ?? [];
      const town = this.townCalled(base, chome ? name.replace(/[\d０-９一二三四五六七八九十]+丁目?$/, "") : name);
      town.rows.push(row);
      if (koaza) town.koazas.set(withoutAza(spelled(koaza)).replace(/^第/, ""), row);
      else if (chome) town.chomes.set(Number(chome), row);
      else town.own ??= row;
    }
  }

  private townCalled(spelling: string, name: string): Town {
    const alike = this.towns.get(withoutAza(spelling)) ?? new Map<string, Town>();
    const town = alike.get(spelling) ?? { name, rows: [], chomes: new Map(), koazas: new Map() };
    this.towns.set(withoutAza(spelling), alike.set(spelling, town));
    return town;
  }

  /** `address` is spelled, and starts after the municipality. Only if that `isSure` will a part of a name do. */
  match(address: string, isSure: boolean): TownMatch | undefined {
    const bare = withoutAza(address);
    // The ward of a merged town is written or not as its names change, and any former town may stand first.
    const readings = [
      DIRECTIONS.test(bare) ? bare.replace(DIRECTIONS, "") : "",
      ...(WARD.test(bare) ? [bare.replace(WARD, "$1"), bare.replace(WARD, "")] : []),
      bare,
    ];
    const matches = readings.flatMap((reading) => {
      const found = this.matchStart(reading, address);
      return found ? [{ ...found, length: found.length + bare.length - reading.length }] : [];
    });
    const best = matches.findLast(({ length }) => matches.every((other) => other.length <= length));
    return (
      best ?? (isSure ? (this.matchStart(bare.replace(FORMER_TOWN, ""), address) ?? this.matchPart(bare)) : undefined)
    );
  }

  /** 峰延 for 峰延町本町 and 峰延町東, or a 小字 without its 大字 if only one has that name. */
  private matchPart(bare: string): TownMatch | undefined {
    const [, name = "", chome] = /^(\D{2,})(?:(\d{1,2})(?:丁|-|$))?/.exec(bare) ?? [];
    const townsWhere = (fits: (spelling: string, town: Town) => boolean): Town[] =>
      [...this.towns].flatMap(([spelling, alike]) => [...alike.values()].filter((town) => fits(spelling, town)));
    for (const start of name ? [`${name}${chome}丁`, name] : []) {
      const towns = townsWhere((spelling) => spelling.startsWith(start));
      const rows = towns.flatMap((town) => town.rows);
      if (towns.length === 1) return { length: name.length, spots: [this.spotIn(towns[0], bare.slice(name.length))] };
      if (towns.length > 1) return { length: name.length, spots: [spotAmong(rows, `${towns[0].name}…`, "town")] };
    }
    const owners = townsWhere((_, { koazas }) => koazas.has(name));
    return owners.length === 1 ? { length: name.length, spots: [this.spotIn(owners[0], name)] } : undefined;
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
      return { length, spots: likeliest(alike, rest, address).map((town) => this.spotIn(town, rest)) };
    }
    return undefined;
  }

  private spotIn(town: Town, rest: string): Spot {
    const [chome, koaza] = [chomeOf(town, rest), koazaOf(town, rest)];
    const row = chome ?? koaza;
    if (row) return { ...this.spotAt(row), precision: chome ? "chome" : "koaza" };
    const whole = spotAmong(town.rows, town.name, "town");
    const { lat, lon, within } = town.own
      ? this.spotAt(town.own)
      : town.rows.length > 1
        ? whole
        : this.spotAt(town.rows[0]);
    return { ...whole, lat, lon, within: Math.max(within, whole.within) };
  }

  /** A point stands for the ground about as far as its second nearest neighbour. */
  private spotAt(row: TownPoint): Omit<Spot, "precision"> {
    let [nearest, second] = [Infinity, Infinity];
    for (const other of this.rows) {
      const metres = metresBetween(row, other);
      if (metres > 0 && metres < second) [nearest, second] = metres < nearest ? [metres, nearest] : [nearest, metres];
    }
    const within = [second, nearest, 0].find(Number.isFinite) as number;
    return { lat: row.lat, lon: row.lon, name: row.town.replace(/^.大字なし.$/, "") + row.koaza, within };
  }
}

const chomeOf = ({ chomes }: Town, rest: string): TownPoint | undefined =>
  chomes.get(Number(CHOME_NUMBER.exec(rest)?.[1]));

function koazaOf({ koazas }: Town, rest: string): TownPoint | undefined {
  const text = rest.replace(/^第/, "");
  for (let length = text.length; length > 0 && koazas.size > 0; length--) {
    const row = koazas.get(text.slice(0, length));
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
  const spelt = [...alike].filter(([spelling]) => address.startsWith(spelling)).map(([, town]) => town);
  const fitting = towns.filter((town) => chomeOf(town, rest) ?? koazaOf(town, rest));
  // A plot's number such as 1250 is in the 大字, where its namesake has only 丁目.
  const plain = /^\d{3}/.test(rest) ? towns.filter(({ own }) => own) : [];
  const choices = /^大?字/.test(address) ? [spelt, fitting, plain] : [fitting, plain, spelt];
  return choices.find((list) => list.length === 1) ?? towns;
}

/** The row nearest to the middle of several, so that it is on land, and the distance that holds most of the others. */
export function spotAmong(rows: readonly TownPoint[], name: string, precision: Precision): Spot {
  const mean = (axis: keyof Point): number => rows.reduce((sum, row) => sum + row[axis], 0) / rows.length;
  const middle = { lat: mean("lat"), lon: mean("lon") };
  const { lat, lon } = rows.reduce((best, row) =>
    metresBetween(row, middle) < metresBetween(best, middle) ? row : best,
  );
  const distances = Float64Array.from(rows, (row) => metresBetween(row, { lat, lon })).sort();
  return { lat, lon, name, precision, within: distances[Math.floor(0.8 * rows.length)] };
}
