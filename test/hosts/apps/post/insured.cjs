const { defclass } = require("classy.macro");

const Insured = defclass`
  cover = 50;
  claim(this) { return this.cover * 10 }
`;

module.exports = { Insured };
