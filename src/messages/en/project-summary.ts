import { grouped } from "../../numbers.js";
import type { Catalogue } from "../entry.js";
import { counted } from "./phrases.js";

export const PROJECT_SUMMARY = {
  "summary.projected": ({
    cells,
    metres,
    municipalities,
    method,
  }: {
    cells: number;
    metres: number;
    municipalities: number;
    method: string;
  }) => `${grouped(cells)} cells of ${metres} m in ${grouped(municipalities)} municipalities, projected by ${method}.`,
  "summary.census": "census",
  "summary.cellsRead": "cells read",
  "summary.cellsFilled": "cells filled",
  "summary.cellsLeftOut": "cells left out",
  "summary.people": "people",
  "summary.year": "year",
  "summary.rakedTo": "raked to",
  "summary.source.census": "(the census)",
  "summary.source.none": "not raked",
  "summary.modelledAges": "The five-year ages are modelled: the base census has broader bands.",
  "summary.nothingWritten": "Nothing was written: add --out FILE.",
  "summary.baseMisfit": ({ people }: { people: number }) =>
    `The base year is ${counted(people, "person", "people")} off the municipal table, over all sexes and ages.`,
  "summary.residual": ({ people }: { people: number }) => `Largest raking residual: ${grouped(people, 4)} people.`,
  "summary.households": "households",
} satisfies Catalogue;
