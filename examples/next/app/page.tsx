import { Circle, Orbit, Polygon, Star } from "../shapes";
import { Journey } from "./journey";
import { visit } from "./visit";

function planet(hue: number) {
  return Orbit.new({
    radius: 24,
    centre: Polygon.new({ radius: 13, hue }),
    moons: [20, 40, 60].map((shift) => Circle.new({ radius: 4, hue: hue + shift })),
  });
}

export default function Page() {
  const picture = Orbit.new({
    radius: 72,
    centre: Star.new({ radius: 34, hue: 85 }),
    moons: [160, 230, 300].flatMap((hue) => [planet(hue), Circle.new({ radius: 7, hue: 25 })]),
  });

  return (
    <main>
      <p className="brand">classy.macro</p>
      <h1>One value, four places</h1>
      <p className="lead">
        This picture is a tree of subclasses, and also plain data. It crosses every border that a class
        instance cannot, and its methods work on the other side.
      </p>
      <Journey first={visit(picture)} />
    </main>
  );
}
