import { defclass } from "classy.macro";

const Animal = defclass("Animal")`
  legs = 4;
  sound(this) {
    return "...";
  }
  describe(this) {
    return this.sound() + " on " + this.legs + " legs";
  }
`;

const Dog = defclass("Dog")`
  extends ${Animal};
  breed: string;
  sound(this) {
    return "Woof!";
  }
`;

const Hen = defclass("Hen")`
  extends ${Animal};
  legs = 2;
  sound(this) {
    return "Cluck";
  }
`;

const pets = [Dog.new({ breed: "Greyhound" }), Hen.new()];
console.log(JSON.stringify(pets));

// An instance of a native class would lose its methods here.
const copies = structuredClone(pets);
for (const pet of copies) console.log(Animal.describe(pet));
