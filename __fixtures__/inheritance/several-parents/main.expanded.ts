
function Root$greet(self) { return "root"; }
function Root$struct(fields) {
  const { colour = "root" } = fields ?? {};
  return { __struct__: "Root", colour };
}
function Root$greet$dispatch(self) {
  switch (self?.__struct__) {
    case "Root": case "Quiet": case "QuietFirst": return Root$greet(self);
    case "Loud": return Loud$greet(self);
    case "LoudFirst": return LoudFirst$greet(self);
  }
  classy$unknownTag("Root", "greet", self);
}
const Root = {
  dispatch: {
    greet: Root$greet$dispatch,
  },
};
function Quiet$struct(fields) {
  const { colour = "root", volume = 1 } = fields ?? {};
  return { __struct__: "Quiet", colour, volume };
}
const Quiet = {
  is: (value) => ["Quiet", "QuietFirst", "LoudFirst"].includes(classy$tagOf(value)),
};
function Loud$greet(self) { return "loud"; }
function Loud$shout(self) { return Root$greet$dispatch(self).toUpperCase(); }
function Loud$struct(fields) {
  const { colour = "loud", pitch = 9, volume = 11 } = fields ?? {};
  return { __struct__: "Loud", colour, pitch, volume };
}
function Loud$shout$dispatch(self) {
  switch (self?.__struct__) {
    case "Loud": case "QuietFirst": case "LoudFirst": return Loud$shout(self);
  }
  classy$unknownTag("Loud", "shout", self);
}
const Loud = {
  dispatch: {
    shout: Loud$shout$dispatch,
  },
};
function Other$greet(self) { return "other"; }
function Other$struct(fields) {
  return { __struct__: "Other" };
}
function Other$greet$dispatch(self) {
  switch (self?.__struct__) {
    case "Other": return Other$greet(self);
    case "QuietFirst": return Root$greet(self);
  }
  classy$unknownTag("Other", "greet", self);
}
const Other = {
  is: (value) => ["Other", "QuietFirst"].includes(classy$tagOf(value)),
  dispatch: {
    greet: Other$greet$dispatch,
  },
};
function QuietFirst$struct(fields) {
  const { colour = "root", volume = 1, pitch = 9, own = true } = fields ?? {};
  return { __struct__: "QuietFirst", colour, volume, pitch, own };
}
const QuietFirst = {
  new: QuietFirst$struct,
};
function LoudFirst$greet(self) { return "both, then " + Loud$greet(self); }
function LoudFirst$struct(fields) {
  const { colour = "loud", pitch = 9, volume = 11 } = fields ?? {};
  return { __struct__: "LoudFirst", colour, pitch, volume };
}
const LoudFirst = {
  new: LoudFirst$struct,
};

for (const value of [QuietFirst.new(), LoudFirst.new()]) {
  console.log(value, Root.dispatch.greet(value), Loud.dispatch.shout(value), Quiet.is(value), Other.is(value));
}
console.log(Other.dispatch.greet(QuietFirst.new()));
