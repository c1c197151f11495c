export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}

/** Messages put code between backticks. */
export function withCodeSpans(text: string): (Node | string)[] {
  const parts = text.split("`");
  const isPaired = parts.length % 2 === 1;
  return isPaired ? parts.map((part, index) => (index % 2 ? element("code", "", part) : part)) : [text];
}
