export function withoutPackage(place: string): string {
  return place.slice(place.indexOf(":") + 1);
}

/** "one in a.ts and one in b.ts", with their packages if those differ. */
export function bothPlaces(first = "another module", second = "another module"): string {
  const show = first.split(":")[0] === second.split(":")[0] ? withoutPackage : String;
  return `one in ${show(first)} and one in ${show(second)}`;
}
