export const shout = (text: string) => text.toUpperCase();
export const mark = "!";
export default "default";
