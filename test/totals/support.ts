import { goalsByYear } from "../../src/mesh/totals/goals.js";
import { chooseTables, convertTables } from "../../src/mesh/totals/table-choice.js";
import { buildZones, onZones } from "../../src/municipal/zones.js";
import { sum } from "../../src/population/arithmetic.js";
import { english, range } from "../municipal/support.js";

/** The goals from 2020 on, for a mesh that holds `base`: each zone's 19 classes of men and of women. */
export function plan(tables, base, { to = 2030, part = 1, ...more } = {}) {
  const warnings = [];
  const warn = (told) => warnings.push(english(told));
  const years = range((to - 2020) / 5, 5).map((ahead) => 2025 + ahead);
  const chosen = chooseTables(tables, [2015, 2020], years, new Date("2026-06-01"));
  const codeSets = [Object.keys(base), ...chosen.all.map(({ areas }) => areas.keys())];
  const zoning = buildZones(codeSets, { level: "ward" }, warn);
  const choice = convertTables(chosen, 19, (table) => onZones(table, zoning));
  const zones = Object.keys(base).map((code) => ({ code, name: "" }));
  const parts = Float64Array.from(zones, () => part);
  const baseSums = Float64Array.from(Object.values(base).flatMap((row) => [...row]));
  const inputs = { choice, zones, baseYear: 2020, parts, baseSums, ...more };
  const goals = goalsByYear(inputs, years, warn);
  const of = (year) => goals[years.indexOf(year)];
  const row = (year, code = zones[0].code) => {
    const first = 38 * Object.keys(base).indexOf(code);
    return [...of(year).goals.subarray(first, first + 38)];
  };
  return {
    inputs,
    goals,
    row,
    total: (year, code) => sum(row(year, code)),
    kinds: (year) => of(year).heldBy.map(({ kind, file }) => `${kind} ${file}`.trim()),
    warned: warnings.join("\n"),
  };
}
