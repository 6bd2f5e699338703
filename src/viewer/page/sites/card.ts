/** The card of sites: their table, kept in step with the view, and its buttons. */
import { boundsAround } from "../../../map/positions.js";
import type { Theme } from "../../../map/theme.js";
import { subjectName } from "../../../map/words.js";
import { type Coverage, type Openings, QUESTIONS } from "../../api.js";
import type { View } from "../address.js";
import { byId, fill, fillSelect, tag } from "../dom.js";
import { downloadFile } from "../downloads.js";
import { placeTheme } from "../figures.js";
import { showPanel } from "../layout.js";
import type { CellMap } from "../map.js";
import { Latest, request } from "../requests.js";
import { SITE_KEYS, type Store, THEME_KEYS } from "../store.js";
import { peopleColumns } from "./columns.js";
import { Counts, pointsOf } from "./counts.js";
import { coverageSummary } from "./coverage.js";
import { type Edits, shapesOf, sitesOf } from "./edits.js";
import { openingFigures, openingSummary } from "./openings.js";
import { SiteTable } from "./table.js";

function download(store: Store, button: HTMLButtonElement): Promise<void> {
  const { pins, areas, radii, place = "", question } = store.view;
  const format = button.dataset.download;
  const [path, name] = format === "html" ? ["site-report", "catchment-report"] : ["download", "catchments"];
  const query = { format, table: question, place, ...store.theme };
  const body = JSON.stringify({ pins, areas, radii });
  return downloadFile(store, button, `${name}.${format}`, () => request(path, query, { body }));
}

function bindButtons(store: Store, edits: Edits): void {
  for (const button of document.querySelectorAll<HTMLButtonElement>("[data-download]"))
    button.onclick = () => download(store, button);
  const select = byId<HTMLSelectElement>("question");
  select.onchange = () => store.set({ question: select.value as View["question"] });
  byId("clear").onclick = () => edits.removeAll();
  const [fold, enlarge, table] = ["fold", "enlarge", "comparison"].map((id) => byId(id));
  const arrange = (isOpen: boolean, isLarge: boolean): void => {
    table.hidden = !isOpen;
    [fold.ariaExpanded, enlarge.ariaPressed] = [String(isOpen), String(isLarge)];
  };
  fold.onclick = () => arrange(Boolean(table.hidden), false);
  enlarge.onclick = () => arrange(true, enlarge.ariaPressed !== "true");
}

function showTitle(store: Store, theme: Theme): void {
  const { say, about, view } = store;
  const select = byId<HTMLSelectElement>("question");
  fillSelect(
    select,
    QUESTIONS.map((each) => [each, say(`map.question.${each}`)]),
  );
  byId("catchments").dataset.question = select.value = view.question;
  byId("counted").textContent = subjectName(say, about, theme);
  byId("table-note").textContent = about.modelledAges ? say("map.modelledHelp") : "";
  showPanel("catchments", sitesOf(view).length > 0);
}

/** Coverage and candidates count people or households, whatever the map makes of them. */
function themeFor({ theme, view }: Store): Theme {
  return view.question === "people" ? placeTheme(theme) : { ...theme, measure: "population" };
}

export function setUpCard(store: Store, map: CellMap, edits: Edits): void {
  const { say } = store;
  const counts = new Counts(store);
  const [coverages, openings] = [new Latest<Coverage>(), new Latest<Openings>()];
  const keys = [...SITE_KEYS, ...THEME_KEYS, "language", "question"] as const;
  const table = new SiteTable(store, edits, (index) => {
    const site = sitesOf(store.view)[index];
    const outlines = (counts.of(site) ?? []).flatMap(({ outline }) => outline);
    map.fit(boundsAround([...pointsOf(site), ...outlines]), 14);
  });
  const showPeople = (): void => {
    if (store.view.question === "openings") return;
    const rows = sitesOf(store.view)
      .map((site) => counts.of(site))
      .map((own) => (!own ? say("map.counting") : own.length > 0 ? own : say("map.noCatchment")));
    table.show({ columns: peopleColumns(store, themeFor(store)), rows });
  };

  let drawn: unknown;
  bindButtons(store, edits);
  store.watch(keys, async () => {
    showTitle(store, themeFor(store));
    // The sites are listed before they are counted, so that one at fault can be removed.
    showPeople();
    const catchments = await counts.count();
    showPeople();
    if (catchments === drawn) return;
    drawn = catchments;
    await map.draw(
      "catchments",
      catchments.map(({ outline, mended }) => ({ type: "MultiPolygon", coordinates: mended ?? [[[...outline]]] })),
    );
  });
  store.watch([...keys, "place"], async (view) => {
    const [summary, theme] = [byId("summary"), themeFor(store)];
    const question = sitesOf(view).length > 0 && view.question;
    fill(summary, question && question !== "people" && tag("p", { class: "note" }, say("map.counting")));
    if (view.question === "openings") table.show(openingFigures(store, undefined));
    if (question !== "coverage") coverages.drop();
    if (question !== "openings") openings.drop();
    if (question === "coverage") {
      const coverage = await coverages.ask("coverage", { ...store.course, place: view.place ?? "" }, shapesOf(view));
      fill(summary, coverageSummary(store, theme, coverage));
    } else if (question === "openings") {
      const answer = await openings.ask("openings", theme, shapesOf(view));
      table.show(openingFigures(store, answer));
      fill(summary, openingSummary(store, map, answer));
    }
  });
}
