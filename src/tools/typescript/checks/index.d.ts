// What the typed form of a file is checked with. It joins the user's program, so it may use only ES5's library.
// Only the aliases named `classy$…` may reach a user's declarations, into which standalone.ts copies them.

/// <reference path="./basics.d.ts" />
/// <reference path="./class-types.d.ts" />
/// <reference path="./classes.d.ts" />
/// <reference path="./updates.d.ts" />
/// <reference path="./overrides.d.ts" />
/// <reference path="./drafts.d.ts" />
/// <reference path="./named-types.d.ts" />
/// <reference path="./deftypes.d.ts" />
/// <reference path="./type-classes.d.ts" />
/// <reference path="./hooks.d.ts" />
/// <reference path="./instances.d.ts" />
/// <reference path="./fitting.d.ts" />
/// <reference path="./constructors.d.ts" />
/// <reference path="./derived-fields.d.ts" />
/// <reference path="./proofs.d.ts" />
/// <reference path="./conversions.d.ts" />
