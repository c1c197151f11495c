import { defclass } from "classy.macro";
import { Animal } from "./animal.js";

const shout = (text: string) => text.toUpperCase();

export const Dog = defclass("Dog")`
  extends ${Animal};
  breed: string;
  mood = "wild";
  tricks = [];
  chip = Dog.serial();

  new(breed: string) { return Dog.struct({ breed }) }
  sound(this) { return "Woof" }
  alarm(self) { return shout(self.sound()) + super.sound() + self.onCall("x") + self.secret() }
  learn(this, trick: string): this { return super.learn(trick + "!") }
  static kingdom() { return super.kingdom() + "!" }
  private secret(this) { return this.describe() + this.serial() }
  private serial() { return 7 }
`;
