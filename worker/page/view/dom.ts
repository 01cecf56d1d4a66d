// Elements are built from nodes and text alone. The page's policy forbids every way to parse a string as HTML.

export type Child = Node | string | undefined | false;
type Attributes = Record<string, string | number>;

function fill<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  for (const child of children) if (child) made.append(child);
  return made;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function button(label: string, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = html("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

export function byId<Found extends HTMLElement = HTMLInputElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

const drawnFrom = new WeakMap<Element, readonly unknown[]>();

/**
 * Gives `element` new children, unless it was last drawn from the same `sources`. So what has not changed keeps its
 * focus, its selection and its open details. If the focus is lost, it goes to `heir`.
 */
export function redraw(element: HTMLElement, sources: readonly unknown[], draw: () => Child[], heir = element): void {
  if (drawnFrom.get(element)?.every((source, index) => source === sources[index])) return;
  drawnFrom.set(element, sources);
  const hadFocus = element.contains(document.activeElement);
  element.replaceChildren();
  fill(element, {}, draw());
  if (hadFocus) heir.focus({ preventScroll: true });
}
