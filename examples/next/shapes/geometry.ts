/** The point at `index` out of `count`, clockwise round a circle from its top. */
export function around(index: number, count: number, radius: number): string {
  const angle = (2 * Math.PI * index) / count;
  return `${(radius * Math.sin(angle)).toFixed(2)} ${(-radius * Math.cos(angle)).toFixed(2)}`;
}

export function polygonPath(corners: number, radiusOf: (index: number) => number): string {
  return `M${Array.from({ length: corners }, (_, index) => around(index, corners, radiusOf(index))).join("L")}Z`;
}

export function circlePath(radius: number): string {
  return `M0 ${-radius}a${radius} ${radius} 0 0 0 0 ${2 * radius}a${radius} ${radius} 0 0 0 0 ${-2 * radius}`;
}
