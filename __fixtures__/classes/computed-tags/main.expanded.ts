
const Bird = /*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Bird",
  build(fields, tag) {
    return { __struct__: tag };
  },
  methods: {
    sing(self) { return "tweet"; },
  },
  dispatcher: classy$tableDispatcher,
  readTag: (value) => value?.__struct__,
});

const choir = (size: number) =>
  ((Anonymous$tag) => {
function Anonymous$voices$default() { return size; }
return classy$linkClass(classy$origin, {
  tag: Anonymous$tag,
  parents: [["Bird", () => Bird]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ voices: value.voices = Anonymous$voices$default() } = fields ?? {});
    return value;
  },
  defaults: { voices: Anonymous$voices$default },
  methods: {
    sing(self) { return "la".repeat(self.voices); },
  },
  variant: (parents) => classy$variantOf(2, parents),
});
})(classy$checkedTag(("Choir" + size)));
const birds = [choir(1).new(), choir(3).new()];
console.log(birds, birds.map(Bird.dispatch.sing));

let evaluations = 0;
const Counted = /*#__PURE__*/ classy$linkClass(classy$origin, {
  tag: classy$checkedTag((`Counted${++evaluations}`)),
  parents: [],
  abstract: ["rest"],
  readTag: (value) => value?.__struct__,
});
const Resting = classy$linkClass(classy$origin, {
  tag: "Resting",
  parents: [["Counted", () => Counted]],
  methods: {
    rest(self) { return "rests"; },
  },
});
console.log(Counted.new(), Counted.dispatch.rest(Resting.new()), evaluations);

const factory = {
  prefix: "Late",
  async make() {
    return ((Anonymous$tag$2) => {
function Anonymous$at$default() { return Date.UTC(1970); }
return classy$linkClass(classy$origin, {
  tag: Anonymous$tag$2,
  parents: [["Bird", () => Bird]],
  extend: (build) => (fields, tag) => {
    const value = build(fields, tag);
    ({ at: value.at = Anonymous$at$default() } = fields ?? {});
    return value;
  },
  defaults: { at: Anonymous$at$default },
  variant: (parents) => classy$variantOf(5, parents),
});
})(classy$checkedTag((this.prefix + (await Promise.resolve("Bird")))));
  },
};

factory.make().then((Late) => {
  console.log(Late.new(), Bird.is(Late.new()));
  for (const tag of ["", 7, null, undefined] as string[]) {
    try {
      console.log(((Anonymous$tag$3) => {
return classy$linkClass(classy$origin, {
  tag: Anonymous$tag$3,
  parents: [["Bird", () => Bird]],
  variant: (parents) => classy$variantOf(6, parents),
});
})(classy$checkedTag(tag)));
    } catch (error) {
      console.log(String(error));
    }
  }
  try {
    Counted.rest(Counted.new());
  } catch (error) {
    console.log(String(error));
  }
});
