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

export function headline({ words, view, about }: Store, what: string, people: number, firstPeople: number): Child {
  const [firstYear] = about.years;
  const source = view.year === about.censusYear ? words.census : words.projected;
  return [
    tag("p", { class: "caption" }, words.inYear(what, view.year), tag("span", { class: "chip" }, source)),
    tag(
      "p",
      { class: "figure" },
      tag("span", {}, tag("strong", {}, count(people)), words.peopleUnit),
      view.year > firstYear &&
        tag("span", { class: "since" }, changeFigure(people, firstPeople), " ", words.since(firstYear)),
    ),
  ];
}
