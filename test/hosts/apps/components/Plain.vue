<template>
  <p id="plain">{{ Dog.greet(Dog.new()) }}</p>
</template>

<!-- <script setup>const old = 1</script> -->
<script setup>
import { defclass } from "classy.macro";

const Dog = defclass`
  name = "Rex";
  greet(this) { return this.name + "!" }
  whisper(this) { return this.name + "..." }
`;
</script>
