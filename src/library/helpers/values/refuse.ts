/** Every program carries many messages, so they share the words that throw them. */
export function refuse(message: string): never {
  throw new TypeError(message);
}
