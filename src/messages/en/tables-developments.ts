import { type Catalogue, quote } from "../entry.js";

export const DEVELOPMENT_TABLES = {
  "developments.label": ({ name, line }: { name: string; line: number }) =>
    `The development ${name ? quote(name) : `on line ${line}`}`,
  "developments.none": "There are no developments under its header.",
  "developments.someAges": ({ label, ages }: { label: string; ages: readonly string[] }) =>
    `${label} has all its people in the ages ${ages.join(", ")}.`,
  "developments.inFeature": ({ label, fault }: { label: string; fault: string }) => [
    `${label} cannot be read.`,
    `${fault}`,
  ],
  "developments.notWhole": ({ text }: { text: string }) => [
    `${quote(text)} is not a whole number of people.`,
    "Write it without a point, as in 1500.",
  ],
  "developments.noPlace": ({ label }: { label: string }) => [
    `${label} has no place.`,
    "Give its lat and lon, or its mesh code.",
  ],
  "developments.splitClass": ["These ages split a five-year class.", "Use bands such as 0-14, 15-64 and 65+."],
  "developments.overlap": ({ ages }: { ages: string }) => [
    `The ages ${ages} overlap another column's.`,
    "Give each age once.",
  ],
  "developments.twoProfiles": ["This development has both a profile and its own ages.", "Keep one of them."],
  "developments.notProfile": ({ text }: { text: string }) => [
    `${quote(text)} is not a profile.`,
    "Choose from families, singles, students, seniors, local.",
  ],
} satisfies Catalogue;
