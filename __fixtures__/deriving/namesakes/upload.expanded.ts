
export const Upload = /*#__PURE__*/ classy$sealed(/*#__PURE__*/ classy$openClass(classy$origin, {
  tag: "Upload",
  build(fields, tag) {
    return { __struct__: tag };
  },
  abstract: [],
  descendants: { Stopped: () => Stopped, Idle: () => Idle },
}));
export const Stopped = /*#__PURE__*/ classy$openSubclass(classy$origin, [Upload], {
  tag: "Stopped",
  build(fields, tag) {
    const { status = 500 } = fields ?? {};
    return { __struct__: tag, status };
  },
  defaults: { status: 500 },
});
export const Idle = /*#__PURE__*/ classy$openSubclass(classy$origin, [Upload], {
  tag: "Idle",
  build(fields, tag) {
    const { since = 0 } = fields ?? {};
    return { __struct__: tag, since };
  },
  defaults: { since: 0 },
});
