export type Animal = { legs: number };
export type Limit = number;
