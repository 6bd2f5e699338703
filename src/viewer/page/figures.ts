/** The large number at the top of a panel, and its change. */
import { FEWEST_PEOPLE } from "../api.js";
import { type Child, tag } from "./dom.js";
import { count, signedPercent } from "./format.js";
import type { Store } from "./store.js";

export function changeFigure(people: number, firstPeople: number): HTMLElement {
  if (firstPeople < FEWEST_PEOPLE) return tag("b", {}, "–");
  const text = signedPercent(people / firstPeople - 1);
  return tag("b", { class: { "+": "rise", "−": "fall" }[text[0]] }, text);
}

/** Always three lines, so that nothing below it moves while the years play. `aside` ends the last. */
export function headline(
  { words, view, about }: Store,
  what: string,
  [people, firstPeople]: [number, number],
  aside: string,
): Child {
  const [firstYear] = about.years;
  const source = view.year === about.censusYear ? words.census : words.projected;
  return [
    tag("p", { class: "caption" }, words.inYear(what, view.year)),
    tag(
      "p",
      { class: "figure" },
      tag("span", {}, tag("strong", {}, count(people)), words.peopleUnit),
      tag("span", { class: "chip" }, source),
    ),
    tag(
      "p",
      { class: "note since" },
      view.year > firstYear && tag("span", {}, words.since(changeFigure(people, firstPeople), firstYear)),
      tag("span", {}, aside),
    ),
  ];
}
