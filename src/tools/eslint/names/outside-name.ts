/** A name that template text takes from the file around it. */
export interface OutsideName {
  readonly name: string;
  /** `typeof name` in a type counts as a `read`. */
  readonly role: "read" | "write" | "type";
}
