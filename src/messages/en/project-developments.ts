import { grouped } from "../../numbers.js";
import { type Catalogue, quote } from "../entry.js";

export const PROJECT_DEVELOPMENTS = {
  "development.outside": ({ label }: { label: string }) => [
    `${label} lies outside the boundaries.`,
    "Check its place.",
  ],
  "development.nobodyThere": ({ label }: { label: string }) => [
    `${label} removes people where nobody lives.`,
    "Check its place.",
  ],
  "development.notCovered": ({ label, zone }: { label: string; zone: string }) => [
    `${label} lies in ${zone}, which the mesh does not cover.`,
    "Add the mesh files for it, or check its place.",
  ],
  "development.past": ({ label, year, baseYear }: { label: string; year: number; baseYear: number }) =>
    `${label} is of ${year}, and is left out: the census of ${baseYear} holds it already.`,
  "development.tooLate": ({ label, year, lastYear }: { label: string; year: number; lastYear: number }) =>
    `${label} is of ${year}, and is left out: the projection ends in ${lastYear}.`,
  "development.partlyOutside": ({ label, percent }: { label: string; percent: number }) =>
    `${label} has only ${grouped(percent)}% of its area within the boundaries. All its people are put there.`,
  "development.tooFewToRemove": ({
    label,
    removed,
    people,
    year,
  }: {
    label: string;
    removed: number;
    people: number;
    year: number;
  }) =>
    `${label} removes only ${grouped(removed)} of ${grouped(people)} people: no more of those ages live there in ${year}.`,
  "development.undone": ({
    label,
    town,
    year,
    undone,
    people,
  }: {
    label: string;
    town: string;
    year: number;
    undone: number;
    people: number;
  }) =>
    `${label} does not fit the totals of ${town} in ${year}: raking undoes ${grouped(undone)} of its ${grouped(people)} people. If the change is new to the municipality, put it in the municipal table too.`,
  "development.large": ({ label, town }: { label: string; town: string }) =>
    `${label} is large for ${town}, whose totals stay as they are, so its other cells make up for it. If the change is new to the municipality, put it in the municipal table too.`,
  "development.underPaper":
    "paper applies a neighbourhood's past ratios to a development's people, even where it had none. Prefer blend.",
  "development.ownScenario": ({ name }: { name: string }) =>
    `The table of scenarios has no ${quote(name)}, so that scenario is the trend with its developments.`,
} satisfies Catalogue;
