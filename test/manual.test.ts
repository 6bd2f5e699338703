/** The manual's commands run as printed, and its links lead somewhere. */
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { withViewer } from "../scripts/bench/viewer.js";
import { meshpop, root, sample, scratch } from "./support/files.js";

const PAGES = [
  "README.md",
  "README.ja.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");

it.each(["README.md", "README.ja.md"])("the offline commands of %s run", async (page) => {
  const cwd = scratch();
  symlinkSync(sample(), join(cwd, "data-samples"), "junction");
  const commands = textOf(page)
    .match(/^npx meshpop .*/gm)
    .map((line) => line.split(" ").slice(2));
  expect(commands).toHaveLength(6);
  for (const words of commands) {
    if (words[0] === "view") {
      expect(await withViewer(join(cwd, words[1]), async (url) => (await fetch(url)).status)).toBe(200);
      continue;
    }
    expect(meshpop(words, { cwd })).toMatchObject({ status: 0 });
    expect(
      existsSync(
        join(
          cwd,
          words.findLast((word) => word.startsWith("out/")),
        ),
      ),
    ).toBe(true);
  }
});

it.each(PAGES)("every link in %s leads to a file and heading", (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-");
  const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      !existsSync(join(root, target)) ||
      (anchor &&
        !textOf(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
