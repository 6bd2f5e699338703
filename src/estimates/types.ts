/**
 * What the yearly estimate works on. No rule mixes the sexes, so everything here is of one sex.
 * Prefectures stand in the order of their codes, and the last class of any list of ages is open.
 */

import type { Warn } from "../errors.js";
import type { Message } from "../messages/message.js";

export const SCOPES = ["all", "japanese"] as const;
export type Scope = (typeof SCOPES)[number];
export type ByScope<T> = Readonly<Record<Scope, T>>;

type Nationality = "japanese" | "foreign";
export type ByNationality<T> = Readonly<Record<Nationality, T>>;

/** Five-year groups, to 85+. */
export const GROUPS = 18;

export type Counts = readonly number[];

export interface AgeCounts {
  readonly known: Counts;
  readonly unknown: number;
}

/** A prefecture's census, as counted. */
export interface CensusArea extends ByNationality<AgeCounts> {
  readonly unknownNationality: number;
}

/** One series on 1 October. */
export interface Stock {
  /** By single age. */
  readonly nation: Counts;
  /** By prefecture, then five-year group. */
  readonly prefectures: readonly Counts[];
}

export interface InAndOut<T> {
  readonly in: T;
  readonly out: T;
}

/** Events by prefecture and five-year group. */
export interface LocalEvents {
  readonly prefectures: readonly AgeCounts[];
  /** Deaths of unknown prefecture, or migrants with an address abroad. */
  readonly unplaced: AgeCounts;
}

/** The nation's events by single age. */
export interface NationalEvents {
  /** By age on last 1 October, after a first class for those born since. */
  readonly deaths: ByNationality<AgeCounts>;
  /** Classed like the deaths. */
  readonly nationality: InAndOut<AgeCounts>;
  /** Entries and exits, by age at the event. */
  readonly border: ByNationality<InAndOut<AgeCounts>>;
}

export interface Moves {
  readonly total: number;
  /** The prefecture's own table by five-year group, where it has one. */
  readonly byAge?: Counts;
}

/** What happened from 1 October of the year before to 30 September of `year`. */
export interface YearEvents {
  readonly year: number;
  readonly nation: NationalEvents;
  readonly births: ByNationality<Counts>;
  readonly deaths: ByNationality<LocalEvents>;
  readonly japaneseBorder: InAndOut<LocalEvents>;
  readonly moves: readonly InAndOut<Moves>[];
  readonly registeredForeignChange: Counts;
  readonly nationality: InAndOut<Counts>;
  /** Ages 4, 9, 14… on last 1 October, for each prefecture that estimates them itself. */
  readonly ownOldest: ByScope<readonly (Counts | undefined)[]>;
}

/** The censuses before a year's start, with their unknowns spread. */
export interface Censuses {
  readonly year: number;
  /** By prefecture, then single age. */
  readonly last: ByScope<readonly Counts[]>;
  /** Five years earlier, by prefecture, then five-year group. Needed only where moves have no ages. */
  readonly earlier?: ByScope<readonly Counts[]>;
}

export interface Context {
  /** Names the year and the sex in messages. */
  readonly label: Message;
  readonly warn: Warn;
}

export function mapScopes<T>(make: (scope: Scope) => T): ByScope<T> {
  return { all: make("all"), japanese: make("japanese") };
}

export function mapNationalities<T>(make: (nationality: Nationality) => T): ByNationality<T> {
  return { japanese: make("japanese"), foreign: make("foreign") };
}

export function mapDirections<T>(make: (direction: "in" | "out") => T): InAndOut<T> {
  return { in: make("in"), out: make("out") };
}
