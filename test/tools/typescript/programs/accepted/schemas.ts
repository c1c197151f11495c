export interface Schema<Output> {
  readonly "~standard": { readonly types?: { readonly input: unknown; readonly output: Output } | undefined };
}
export declare function list<Output>(item: Schema<Output>): Schema<Output[]>;
export declare const email: Schema<`${string}@${string}`>;
export enum Level {
  Low,
}
export class Secret {
  readonly kept = true;
  private constructor() {}
}
