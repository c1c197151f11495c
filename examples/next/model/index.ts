// Import the classes from here. That loads every subclass, so a line that arrives as data always finds its methods.
export { Invoice } from "./invoice";
export { Line } from "./line";
export { Product } from "./product";
export { Service } from "./service";
