import { deftype } from "classy.macro";

const Page = deftype`<T>;`;
