/** Tells the style sheet how much of the page shows. A phone's keyboard takes some, which `dvh` does not count. */
export function followVisibleHeight(): void {
  const viewport = visualViewport;
  viewport?.addEventListener("resize", () => {
    document.body.style.setProperty("--visible-height", `${viewport.height * viewport.scale}px`);
  });
}
