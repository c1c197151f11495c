// Types that classes in several files use. `deftype` lets each of them check the type in stored data and in forms.
import { deftype } from "classy.macro";

export interface Customer {
  name: string;
  email: string;
}
export const Customer = deftype`Customer`;

export interface Period {
  from: Date;
  until: Date;
}
export const Period = deftype`Period`;
