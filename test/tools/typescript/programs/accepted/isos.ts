import { defclass, definst, summon } from "classy.macro";
import { Iso } from "classy.macro/prelude";
import { typeOf } from "./expect.js";

const Barcode = defclass`digits = 0;`;
const Tagline = defclass`words?: string[];`;
const Sticker = defclass`code: Barcode;`;
definst(Iso)`for Barcode, number; derived`;
definst(Iso)`for string[] | null, Tagline; derived`;
definst(Iso)`for Sticker, Barcode; derived`;
typeOf(summon(Iso)`Barcode, number`.to(Barcode.new())).is<number>();

const Alarm = defclass.sealed`abstract;`;
const Beep = defclass`extends Alarm; pitch = 0;`;
export const Silence = defclass`extends Alarm;`;
const Sound = defclass.sealed`abstract;`;
export const Quiet = defclass`extends Sound;`;
export const Tone = defclass`extends Sound; pitch: number;`;
definst(Iso)`for Alarm, Sound; derived`;
typeOf(summon(Iso)`Alarm, Sound`.to(Beep.new())).is<Sound>();
