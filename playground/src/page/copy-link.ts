import { byId } from "./dom.ts";

/** `save` must first bring the address up to date. */
export function enableCopyLink(save: () => Promise<void>): void {
  const button = byId("copy-link");
  const label = button.textContent;
  button.onclick = async () => {
    await save();
    try {
      await navigator.clipboard.writeText(location.href);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Copy it from the address bar";
    }
    setTimeout(() => (button.textContent = label), 2500);
  };
}
