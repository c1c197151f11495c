/**
 * The modules behind `helpers/1`, one for each folder of helpers. Turbopack gives a route the whole of any module that
 * it needs, with all that other routes use of it.
 */
export const HELPER_MODULES = ["classes", "values", "types", "typeclasses"];
