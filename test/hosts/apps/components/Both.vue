<script setup>
import { defclass } from "classy.macro";

const Square = defclass`
  extends Shape;
  sides(this) { return 4 }
`;
</script>

<script>
const Shape = defclass`
  sides(this) { return 0 }
`;
</script>

<template>
  <p id="both">{{ Shape.dispatch.sides(Square.new()) }} sides</p>
</template>
