const MAXIMUM_LENGTH = 60;

/** Text from outside, made short and single-line for an error message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAXIMUM_LENGTH ? `${text.slice(0, MAXIMUM_LENGTH)}…` : text);
}
