import { Orbit, Shape } from "../shapes";
import { around } from "../shapes/geometry";

export function Picture({ shape }: { shape: Shape }) {
  return (
    <svg viewBox="-110 -110 220 220" role="img" aria-label={Shape.dispatch.describe(shape)}>
      <Part shape={shape} />
    </svg>
  );
}

function Part({ shape }: { shape: Shape }) {
  const outline = Shape.dispatch.outline(shape);
  return (
    <g className="part" style={{ rotate: `${shape.angle}deg` }}>
      {Orbit.is(shape) ? (
        <>
          <path className="orbit" d={outline} />
          <Part shape={shape.centre} />
          {shape.moons.map((moon: Shape, index: number) => (
            <g key={index} transform={`translate(${around(index, shape.moons.length, shape.radius)})`}>
              <Part shape={moon} />
            </g>
          ))}
        </>
      ) : (
        <path d={outline} fill={`oklch(0.76 0.16 ${shape.hue})`} />
      )}
    </g>
  );
}
