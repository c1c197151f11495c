import { defclass } from "classy.macro";

const Level0 = defclass`f0 = 0; depth(this) { return 0 }`;
const Level1 = defclass`extends Level0; `;
const Level2 = defclass`extends Level1; `;
const Level3 = defclass`extends Level2; `;
const Level4 = defclass`extends Level3; `;
const Level5 = defclass`extends Level4; `;
const Level6 = defclass`extends Level5; `;
const Level7 = defclass`extends Level6; `;
const Level8 = defclass`extends Level7; `;
const Level9 = defclass`extends Level8; `;
const Level10 = defclass`extends Level9; `;
const Level11 = defclass`extends Level10; f11 = 11; depth(this) { return super.depth() + 1 }`;
const Level12 = defclass`extends Level11; f12 = 12; depth(this) { return super.depth() + 1 }`;
const Level13 = defclass`extends Level12; f13 = 13; depth(this) { return super.depth() + 1 }`;
const Level14 = defclass`extends Level13; f14 = 14; depth(this) { return super.depth() + 1 }`;

console.log(Level14.new(), Level0.dispatch.depth(Level14.new()), Level12.is(Level14.new()));
