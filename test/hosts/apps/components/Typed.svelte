<script lang="ts">
  import { defclass } from "classy.macro";
  import { Show } from "classy.macro/prelude";
  import { Animal } from "./animal.js";

  const Cat = defclass`
    extends Animal;
    deriving Show;
    lives: number = 9;
    sound(this): string { return "meow" }
  `;
</script>

<p id="typed">{Animal.dispatch.say(Cat.new())} {Show.show(Cat.new())}</p>
