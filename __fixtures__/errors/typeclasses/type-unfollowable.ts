import { deftype } from "classy.macro";
import type { Address } from "./address.js";

interface Shop {
  addresses: Address[];
}
const Shop = deftype`Shop`;
