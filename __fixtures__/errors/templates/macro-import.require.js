const Dog = require("classy.macro").defclass``;
