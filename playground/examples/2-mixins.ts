import { defclass } from "classy.macro";

const Named = defclass`
  name: string;
  greet(this) {
    return "I am " + this.name;
  }
`;

const Scored = defclass`
  score = 0;
  win(this, points: number): this {
    return { ...this, score: this.score + points };
  }
`;

// A class may have several parents.
const Player = defclass`
  extends Named, Scored;
  greet(this) {
    return super.greet() + ", with " + this.score;
  }
`;

const ada = Player.win(Player.new({ name: "Ada" }), 3);
const stored = JSON.stringify(ada);
console.log(stored);
console.log(Named.dispatch.greet(JSON.parse(stored)));
