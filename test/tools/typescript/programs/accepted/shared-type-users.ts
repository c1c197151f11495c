import { defclass, summon } from "classy.macro";
import { codec, Json, Show } from "classy.macro/prelude";
import { typeOf } from "./expect.js";
import { Bike, Entry, Leg, Metres, Page, Row, Sign } from "./shared-types.js";

export const Ride = defclass`
  deriving ${Json};
  climb: ${Metres};
  legs: ${Page}<${Leg}>;
  entry: ${Entry};
  row: ${Row};
  spare: Omit<${Bike}, "id">;
`;
declare const ride: Ride;
typeOf(ride.climb).is<number>();
typeOf(ride.legs.items).is<Leg[]>();
typeOf(ride.entry.link?.entries[0]?.leg.start).is<Date | undefined>();
typeOf(ride.row).is<Row>();
typeOf(ride.spare).is<{ readonly bought: Date | null; readonly gears: number }>();

typeOf(summon(Json)`${Leg}[]`.decode([])).is<Leg[]>();
typeOf(summon(Json)`Page<Leg>`.decode({})).is<Page<Leg>>();
typeOf(summon(Json)`{ sign: ${Sign} }`.decode({}).sign.text).is<string>();

type Counts = number[];
typeOf(summon(Show)`Counts`.show).is<(value: number[]) => string>();
type Draft = Omit<Bike, "id">;
typeOf(codec(summon(Json)`Draft`).decode({})).is<{ readonly bought: Date | null; readonly gears: number }>();
typeOf(summon(Json)`Partial<Omit<Bike, "id">>`.decode({}).gears).is<number | undefined>();
