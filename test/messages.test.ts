import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { ENGLISH } from "../src/messages/en/index.js";
import { JAPANESE } from "../src/messages/ja/index.js";
import { root } from "./support/files.js";
import { ENGLISH_SENTENCE } from "./tools/support.js";

function sources(folder) {
  return readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => [`${folder}/${name.replaceAll("\\", "/")}`, readFileSync(join(root, folder, name), "utf8")]);
}

/** The text of a file's strings and templates. */
function literalsOf(source) {
  let code = source.replace(/\/\*[\s\S]*?\*\/|^\s*\/\/.*/gm, "");
  const found = [...(code.match(/"[^"\n]*"|'[^'\n]*'/g) ?? [])];
  for (let before = ""; before !== code; ) {
    before = code;
    code = code.replace(/\$\{(?:(?!\$\{)[^{}])*\}/g, (hole) => found.push(...(hole.match(/`[^`]*`/g) ?? [])) && "…");
  }
  return [...found, ...(code.match(/`[^`]*`/g) ?? [])];
}

const shapeOf = (entry) => (Array.isArray(entry) ? entry.map(Boolean) : typeof entry);
const shapesOf = (catalogue) =>
  Object.fromEntries(Object.entries(catalogue).map(([code, entry]) => [code, shapeOf(entry)]));

it("has every message in both languages", () => {
  expect(shapesOf(JAPANESE)).toEqual(shapesOf(ENGLISH));
});

it("tells English sentences from the flags and names in Japanese ones", () => {
  const english = ["Check the path.", "行 is missing", "Update meshpop.", "Add it"];
  const japanese = ["meshpop estimate --template で確認", "--by square を指定", "--to 2050", "Geolonia 住所データ"];
  expect([...english, ...japanese].filter((text) => ENGLISH_SENTENCE.test(text))).toEqual(english);
  expect(literalsOf(`const a = (b) => \`x \${b ? \`is \${c} wrong\` : "no"}\`;`)).toEqual([
    '"no"',
    "`is … wrong`",
    "`x …`",
  ]);
});

it("has no English sentence in a Japanese message", () => {
  const written = sources("src/messages/ja").flatMap(([file, source]) =>
    literalsOf(source).map((text) => [file, text]),
  );
  const borrowed = Object.entries(JAPANESE).filter(([code, entry]) => entry === ENGLISH[code]);
  expect([...written, ...borrowed].filter(([, text]) => ENGLISH_SENTENCE.test(String(text)))).toEqual([]);
});

it.each(["en", "ja"])("defines each code once in %s", (language) => {
  const files = new Map();
  for (const [file, source] of sources(`src/messages/${language}`)) {
    for (const [, code] of source.matchAll(/^ {2}"([\w.-]+)":/gm))
      if (code in ENGLISH) files.set(code, [...(files.get(code) ?? []), basename(file)]);
  }
  expect(files.size).toBeGreaterThan(0);
  expect([...files].filter(([, names]) => names.length > 1)).toEqual([]);
});

it("uses every code", () => {
  const code = ["src", "workers", "scripts"]
    .flatMap(sources)
    .flatMap(([file, source]) => (/^src\/messages\/(en|ja)\//.test(file) ? [] : source))
    .join("\n");
  // A code may be put together, as `sex.${name}` is.
  const families = Array.from(code.matchAll(/`(\w+\.[\w.]*)\$\{/g), ([, start]) => start);
  const isUsed = (each) => code.includes(`"${each}"`) || families.some((start) => each.startsWith(start));
  expect(Object.keys(ENGLISH).filter((each) => !isUsed(each))).toEqual([]);
});
