export function shorten(text: string, length = 60): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** Text from outside, made short and single-line for an error message. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}
