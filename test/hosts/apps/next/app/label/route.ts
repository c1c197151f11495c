import { Note, Shape } from "../../model";

export const GET = () => new Response(Shape.dispatch.label(Note.new()));
