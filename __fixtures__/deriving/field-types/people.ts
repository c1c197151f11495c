import { defclass } from "classy.macro";

export const Person = defclass`name = "";`;
export enum Level {
  Low = "low",
  High = "high",
}
export function Money(cents: number): Money {
  return { cents };
}
export interface Money {
  cents: number;
}
export type Role = "guest" | "member";
