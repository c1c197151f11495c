import { register } from "./hooks.ts";

register();
