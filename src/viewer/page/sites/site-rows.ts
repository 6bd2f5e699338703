/** One site's rows in the table. Its controls last as long as it does, so new figures never disturb a caret. */

import type { MapSay } from "../../../map/words.js";
import { ROLES, type Role, VIEWER_LIMITS } from "../../api.js";
import { type Child, fill, fillSelect, revertOnEscape, tag } from "../dom.js";
import type { Edits, Site } from "./edits.js";

export class SiteRows {
  readonly element: HTMLTableSectionElement;
  private readonly show = tag("button", { type: "button", class: "number" });
  private readonly name = tag("input", { type: "text", maxlength: VIEWER_LIMITS.nameLength, class: "name" });
  private readonly role = tag("select", { class: "for-openings" });
  private readonly size = tag("input", { type: "text", inputmode: "decimal", class: "for-openings size" });
  private readonly remove = tag("button", { type: "button", class: "icon" }, "×");
  private readonly head = tag("th", { scope: "rowgroup" });
  private readonly end = tag("td", { class: "end" }, this.remove);
  private readonly kept = new Map<HTMLInputElement, string>();

  constructor(index: number, edits: Edits, showOnMap: () => void) {
    const { show, name, role, size, remove } = this;
    fill(this.head, tag("div", { class: "row" }, show, name, role, size));
    this.element = tag("tbody", {}, tag("tr", {}, this.head, this.end));
    [show.textContent, name.id, remove.id] = [String(index + 1), `name-${index}`, `remove-${index}`];
    show.onclick = showOnMap;
    this.bind(
      name,
      (text) => text !== "" && { name: text },
      (changes) => edits.change(index, changes),
    );
    this.bind(size, sizeIn, (changes) => edits.change(index, changes));
    role.onchange = () => edits.change(index, { role: role.value === "own" ? undefined : (role.value as Role) });
    remove.onclick = () => edits.remove(index);
    // A key that is held down would go on to remove the next sites.
    remove.onkeydown = (event) => !(event.repeat && event.key === "Enter");
  }

  /** `rows` are the cells between its name and its ×. */
  update(say: MapSay, site: Site, rows: readonly Child[]): void {
    const { show, name, role, size, head, end, element } = this;
    const pin = "at" in site ? site : undefined;
    this.keep(name, site.name);
    this.keep(size, String(pin?.size ?? ""));
    fillSelect(
      role,
      ROLES.map((each) => [each, say(`map.role.${each}`)]),
    );
    show.dataset.role = role.value = pin?.role ?? "own";
    role.hidden = size.hidden = !pin;
    show.title = say("map.showSite");
    name.ariaLabel = say("map.siteName");
    role.ariaLabel = say("map.siteRole");
    size.ariaLabel = size.placeholder = say("map.siteSize");
    this.remove.ariaLabel = say("map.remove", { name: site.name });
    head.rowSpan = end.rowSpan = rows.length;
    while (head.nextSibling !== end) head.nextSibling?.remove();
    while (element.rows.length > 1) element.deleteRow(-1);
    const [first, ...others] = rows.map((cells) => tag("tr", {}, cells));
    head.after(...first.childNodes);
    element.append(...others);
  }

  /** What cannot be read gives way to what was there. */
  private bind<Changes>(
    input: HTMLInputElement,
    read: (text: string) => Changes | false,
    save: (changes: Changes) => void,
  ): void {
    const kept = (): string => this.kept.get(input) ?? "";
    revertOnEscape(input, kept);
    input.onchange = () => {
      const changes = read(input.value.trim());
      if (changes) save(changes);
      input.value = kept();
    };
  }

  /** Writes to a field only when the site has changed, so what is being typed stays. */
  private keep(input: HTMLInputElement, text: string): void {
    if (this.kept.get(input) !== text) input.value = text;
    this.kept.set(input, text);
  }
}

function sizeIn(text: string): { size: number | undefined } | false {
  const size = Number(text.normalize("NFKC").replace(/,(?=\d{3}(?!\d))/g, ""));
  return text === "" ? { size: undefined } : size > 0 && Number.isFinite(size) && { size };
}
