/** Builds elements. Strings only ever become text nodes, so users' names stay text. */
export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | undefined>>;

function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  return child ? [child as Node | string] : [];
}

export function fill<T extends Element>(element: T, ...children: Child[]): T {
  element.replaceChildren(...nodesOf(children));
  return element;
}

function build<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  return fill(element, children);
}

export function tag<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  return build(document.createElement(name), attributes, children);
}

export function svg(name: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return build(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

/** The page's policy forbids `style` attributes, but not this. */
export function styled<T extends HTMLElement>(element: T, style: Partial<CSSStyleDeclaration>): T {
  Object.assign(element.style, style);
  return element;
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function fillSelect(
  select: HTMLSelectElement,
  options: readonly [value: string | number, text: string][],
): void {
  const texts = options.map(([, text]) => text).join("\n");
  // New options would close a list that the user has open.
  if (Array.from(select.options, ({ text }) => text).join("\n") === texts) return;
  fill(select, ...options.map(([value, text]) => tag("option", { value }, text)));
}

/** True while a key belongs to an input method. Safari ends the composition first, and tells it only by this code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export function saveFile(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  tag("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Lets Escape take back what was typed into a field. With nothing to take back, the key goes on to the page. */
export function revertOnEscape(input: HTMLInputElement, kept: () => string, reverted?: () => void): void {
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || isComposing(event) || input.value === kept()) return;
    event.stopPropagation();
    input.value = kept();
    reverted?.();
  });
}
