<script module>
  import { defclass } from "classy.macro";

  export const Shape = defclass`
    sides(this) { return 0 }
  `;
</script>

<script>
  const Square = defclass`
    extends Shape;
    sides(this) { return 4 }
  `;
</script>

<p id="both">{Shape.dispatch.sides(Square.new())} sides</p>
