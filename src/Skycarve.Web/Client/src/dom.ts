export type Child = Node | string | false | undefined;

type Properties<T> = Partial<Omit<T, "style">> & { style?: string };

/** Makes an element. Strings become text nodes, so that no name from a user's file is ever read as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Properties<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

export function fill<T extends Element>(parent: T, ...children: Child[]): T {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

export function button(text: string, onclick: () => void, className = ""): HTMLButtonElement {
  return h("button", { type: "button", onclick, className }, text);
}

export function checkbox(text: string, checked: boolean, changed: (checked: boolean) => void): HTMLLabelElement {
  const input = h("input", { type: "checkbox", checked, onchange: () => changed(input.checked) });
  return h("label", {}, input, text);
}

export function section(id: string, title: string, explanation: Child, ...children: Child[]): HTMLElement {
  return h("section", { id }, h("h2", {}, title), h("p", { className: "note" }, explanation), ...children);
}

/** The first cell of each row is its heading. */
export function table(headings: string[], rows: Child[][]): HTMLElement {
  const row = ([first, ...rest]: Child[]) =>
    h("tr", {}, h("th", { scope: "row" }, first), ...rest.map((cell) => h("td", {}, cell)));
  const head = h("thead", {}, h("tr", {}, ...headings.map((text) => h("th", { scope: "col" }, text))));
  return h("div", { className: "table" }, h("table", {}, head, h("tbody", {}, ...rows.map(row))));
}
