export const combine = (a, b) => a + b;
