import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { speaker } from "../../src/messages/message.js";
import { sample } from "../support/files.js";

/** Compares nested lists and objects to nine decimals. Objects may have more keys than are expected. */
export function expectClose(actual, expected) {
  const near = (value) => {
    if (typeof value === "number") return expect.closeTo(value, 9);
    if (Array.isArray(value)) return value.map(near);
    if (value === null || typeof value !== "object") return value;
    return expect.objectContaining(Object.fromEntries(Object.entries(value).map(([key, each]) => [key, near(each)])));
  };
  expect(actual).toEqual(near(expected));
}

export function listener() {
  const warnings = [];
  return { label: "2021, male", warn: (message) => warnings.push(speaker("en")(message)), warnings };
}

export const aged = (known, unknown = 0) => ({ known, unknown });
export const total = (values) => values.reduce((a, b) => a + b, 0);

/** The rows of one of our own CSV files, with numbers as numbers and codes as text. */
export function records(file) {
  const [header, ...lines] = readFileSync(file, "utf8").trim().split("\n");
  const names = header.split(",");
  const value = (text, name) => (name !== "code" && name !== "age" && /^-?[\d.]+$/.test(text) ? Number(text) : text);
  return lines.map((line) =>
    Object.fromEntries(line.split(",").map((text, at) => [names[at], value(text, names[at])])),
  );
}

/** A sample's files by name, for `scratch`. */
export function sampleFiles(name) {
  return Object.fromEntries(
    readdirSync(sample(name)).map((file) => [file, readFileSync(join(sample(name), file), "utf8")]),
  );
}
