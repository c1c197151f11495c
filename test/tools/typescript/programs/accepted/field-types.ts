import { defclass } from "classy.macro";
import { Eq } from "classy.macro/prelude";
import { Dog } from "./dog.js";
import { typeOf } from "./expect.js";
import { email, Level, list, type Schema, Secret } from "./schemas.js";

interface Address {
  city: string;
  pet?: Dog;
}

export const Account = defclass`
  deriving ${Eq};
  contact: ${email};
  others: ${list(email)} | null = null;
  level: ${Level};
  // @ts-expect-error
  dog: ${Dog};
  secret: ${Secret};
  address: Address;
  notes: unknown;
  // @ts-expect-error
  form?: Schema<string>;
`;

export const Unchecked = defclass`form?: Schema<string>;`;

declare const account: Account;
typeOf(account.contact).is<`${string}@${string}`>();
typeOf(account.others).is<`${string}@${string}`[] | null>();
typeOf(account.level).is<Level>();
typeOf(account.dog).is<Dog>();
typeOf(account.secret).is<Secret>();
