<svelte:head>
  <script type="application/ld+json">{}</script>
</svelte:head>

<script>
  import { defclass } from "classy.macro";

  const Dog = defclass`
    name = "Rex";
    greet(this) { return this.name + "!" }
    whisper(this) { return this.name + "..." }
  `;
  let dog = $state(Dog.new());
</script>

<p id="plain">{Dog.greet(dog)}</p>
