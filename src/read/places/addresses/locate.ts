/** From an address to a point: first its prefecture and municipality, and then its town. */
import { metresBetween } from "../../../catchment/circle.js";
import { Successors } from "./former.js";
import { spelled } from "./spelling.js";
import { type Spot, spotAmong } from "./spots.js";
import { type TownMatch, type TownPoint, Towns } from "./towns.js";

export interface Municipality {
  readonly prefecture: string;
  /** With its county or its designated city, as `安芸郡府中町` and `広島市中区`. */
  readonly name: string;
  readonly rows: readonly TownPoint[];
}

type Match = TownMatch & { readonly municipality: Municipality };

const COUNTY = /^.+?郡(?=.+[町村]$)/;
const CITY = /^.+市(?=.+区$)/;
const LONGEST_NAME = 20;
/** In metres. Namesakes that are no further apart than this are parts of one town. */
const SAME_TOWN = 800;

export class Gazetteer {
  private readonly bySpelling = new Map<string, Municipality[]>();
  private readonly towns = new Map<Municipality, Towns>();
  private readonly prefectures: readonly string[];
  private successors?: Successors<Municipality>;

  constructor(readonly municipalities: readonly Municipality[]) {
    this.prefectures = [...new Set(municipalities.map(({ prefecture }) => spelled(prefecture)))].filter(Boolean);
    for (const municipality of municipalities) {
      const { prefecture, name } = municipality;
      // A designated city alone stands for each of its wards, since wards are left out and redrawn.
      const names = [name, name.replace(COUNTY, ""), name.replace(CITY, ""), CITY.exec(name)?.[0] ?? name];
      const prefectures = ["", prefecture, prefecture.replace(/[都府県]$/, "")];
      for (const spelling of new Set(prefectures.flatMap((first) => names.map((second) => spelled(first + second))))) {
        this.bySpelling.set(spelling, [...(this.bySpelling.get(spelling) ?? []), municipality]);
      }
    }
  }

  /** Every place that fits the address best: one, or none, or several that it does not tell apart. */
  locate(address: string): Spot[] {
    // The islands of Tokyo are written with the island's name first.
    const text = spelled(address).replace(/(八丈島|三宅島)(?=八丈町|三宅村)/, "");
    // A label or a store's name may stand before the prefecture, or the prefecture twice.
    const starts = this.prefectures.map((prefecture) => text.lastIndexOf(prefecture)).filter((start) => start > 0);
    for (const start of [0, ...starts.sort((a, b) => a - b)]) {
      for (let end = Math.min(start + LONGEST_NAME, text.length); end > start; end--) {
        const named = this.bySpelling.get(text.slice(start, end));
        if (named) return this.locateIn(named, text.slice(end));
      }
    }
    return this.locateByFormerName(text);
  }

  /** Of municipalities with one name, the town tells which is meant. */
  private locateIn(named: readonly Municipality[], rest: string): Spot[] {
    const matchesBy = (way: "match" | "matchLoosely"): Match[] =>
      named.flatMap((municipality) => {
        const match = this.townsOf(municipality)[way](rest);
        return match ? [{ ...match, municipality }] : [];
      });
    const exact = matchesBy("match");
    const matches = exact.length === 0 && citiesOf(named).length === 1 ? matchesBy("matchLoosely") : exact;
    return matches.length > 0 ? bestOf(matches, rest) : wholes(named);
  }

  /** The name alone proves nothing, so the successor must have the address's town. */
  private locateByFormerName(text: string): Spot[] {
    this.successors ??= new Successors(this.municipalities);
    const prefecture = this.prefectures.find((each) => text.startsWith(each)) ?? "";
    const matches = this.successors.of(text.slice(prefecture.length)).flatMap(({ municipality, kept, rest }) => {
      const match = spelled(municipality.prefecture).startsWith(prefecture)
        ? this.townsOf(municipality).match(kept + rest)
        : undefined;
      return match && match.length > kept.length
        ? [{ ...match, length: match.length - kept.length, municipality }]
        : [];
    });
    return matches.length > 0 ? bestOf(matches, text) : [];
  }

  private townsOf(municipality: Municipality): Towns {
    const towns = this.towns.get(municipality) ?? new Towns(municipality.rows);
    this.towns.set(municipality, towns);
    return towns;
  }
}

const fullName = ({ prefecture, name }: Municipality): string => prefecture + name;

function citiesOf(municipalities: readonly Municipality[]): string[] {
  return [...new Set(municipalities.map(({ prefecture, name }) => prefecture + (CITY.exec(name)?.[0] ?? name)))];
}

/** The longest names; and of those, the ones that have the 丁目 that the address spells out. */
function bestOf(matches: readonly Match[], address: string): Spot[] {
  const longest = matches.filter(({ length }) => matches.every((other) => other.length <= length));
  const withChome = longest.filter(({ spots }) => spots.some(({ precision }) => precision === "chome"));
  const best = withChome.length > 0 && address.includes("丁目") ? withChome : longest;
  const spots = best.flatMap(({ spots: own, municipality }) =>
    own.map((spot) => ({ ...spot, name: fullName(municipality) + spot.name })),
  );
  return citiesOf(best.map(({ municipality }) => municipality)).length > 1 ? spots : asOne(spots);
}

/** In one city: only one namesake may have the address's 丁目, and one town may lie across a ward's border. */
function asOne(spots: readonly Spot[]): Spot[] {
  const chomes = spots.filter(({ precision }) => precision === "chome");
  const [first, ...others] = chomes.length > 0 ? chomes : spots;
  const apart = Math.max(0, ...others.map((other) => metresBetween(first, other)));
  return apart > SAME_TOWN ? [first, ...others] : [{ ...first, within: first.within + apart }];
}

/** The wards of one city are one place. */
function wholes(municipalities: readonly Municipality[]): Spot[] {
  const cities = citiesOf(municipalities);
  if (cities.length > 1 || municipalities.length === 1) {
    return municipalities.map((each) => spotAmong(each.rows, fullName(each), "municipality"));
  }
  return [
    spotAmong(
      municipalities.flatMap((ward) => ward.rows),
      cities[0],
      "municipality",
    ),
  ];
}
