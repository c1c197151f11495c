import { derives as classy$derives, described as classy$described, instance as classy$instance, instanceHole as classy$instanceHole, missingField as classy$missingField, openClass as classy$openClass, outrun as classy$outrun, summon as classy$summon, typeClass as classy$typeClass, withForms as classy$withForms } from "classy.macro/helpers/1";
import { codec, Eq$byValue as Eq, Json$byType as Json, Show$mark as Show } from "classy.macro/prelude";
import { Folder, Leg, Metres, Page, Surface, Team } from "./types.js";

const Pair = { __type__: 1, aliases: () => [["Pair", ["tuple", "$0", "$0"]]] };

const Tour = classy$derives(/*#__PURE__*/ classy$described(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Tour",
  build(fields, tag) {
    const { climb = classy$missingField(tag, "climb"), legs = classy$missingField(tag, "legs"), ends = null } = fields ?? {};
    return { __struct__: tag, climb, legs, ends };
  },
  types: { climb: () => ["named", "Metres", Metres], legs: () => ["named", "Page", Page, ["named", "Leg", Leg]], ends: "?" },
  defaults: { ends: null },
}), () => ({ fields: { ends: ["union", ["import", "Pair", () => Pair, "Date"], "null"] } })), Json, Eq, Show);
const tours = codec(Json.__classy__.summon(classy$summoned2, Tour));
const start = "2031-05-06T00:00:00.000Z";
const tour = tours.decode({ climb: 80, legs: { items: [{ start, length: 9 }] }, ends: [start, start] });
console.log(tour.legs.items[0].start instanceof Date, tour.ends?.[1] instanceof Date);
console.log(Eq.equal(tour, tours.decode(tours.encode(tour))));

const bad = { climb: "high", legs: { items: [{ start, length: 9, surface: "ice" }], next: 2 } };
const result = tours["~standard"].validate(bad);
console.log("issues" in result && result.issues?.map(({ path }) => path?.join(".")).join(" "));

const folder = codec(Json.__classy__.summon(classy$summoned3, Folder)).decode({
  name: "a",
  files: [{ changed: start, link: { name: "b", files: [{ changed: start }] } }],
});
console.log(folder.files[0].link?.files[0].changed instanceof Date);

const team = Json.__classy__.summon(classy$summoned4, Team).decode([{ riders: [{ name: "Ada" }], sign: { TEXT: "GO" } }]);
console.log(team[0].riders[0].__struct__, team[0].sign.TEXT);

// A type class of the program's own reads them too, and `for` takes one that a value can show.
const Unit = /*#__PURE__*/ classy$typeClass({
  name: "Unit",
  methods: {
    unit: {
      abstract: true,
      picks: [0],
      takes: ["$T"],
      gives: "?",
      dispatch: (byTag, find) => (...args) => {
        const tag = args[0]?.__struct__;
        if (typeof tag === "string") return (byTag[tag] ?? find(args[0], tag).unit)(...args);
        return find(args[0]).unit(...args);
      },
    },
  },
});
classy$instance(Unit, classy$origin, {
  for: ["number"],
  methods: (self) => ({
    unit() {
  return "m";
},
  }),
});
classy$instance(Unit, classy$origin, {
  for: [["named", "Surface", Surface]],
  outruns: classy$outrun,
  methods: (self) => ({
    unit(surface) {
  return "km of " + surface;
},
  }),
});
console.log((classy$summoned5.instance ?? classy$summon(classy$summoned5, classy$withForms(Unit, classy$summoned5), Metres)).unit(3), Unit.unit("gravel"));
