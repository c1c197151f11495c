import { Note } from "../model";
import { Label } from "./label";

export default function Page() {
  return <Label shape={Note.new()} />;
}
