
export const Point = /*#__PURE__*/ classy$openClass(() => "classy.macro:base.ts", {
  tag: "Point",
  build(fields, tag) {
    const { x = 0 } = fields ?? {};
    return { __struct__: tag, x };
  },
  defaults: { x: 0 },
  finish: classy$freeze,
});
