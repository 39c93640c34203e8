// Each panel as a reader sees it, in pixels: its box, and each text of its picture.
(stage) => {
  const box = (node) => {
    const { left, top, right, bottom } = node.getBoundingClientRect();
    return [left, top, right, bottom];
  };
  const isShown = (node) => node.checkVisibility() && node.getBoundingClientRect().width > 0;
  const text = (node) => {
    const { a, b } = node.getScreenCTM();
    const size = Number.parseFloat(getComputedStyle(node).fontSize) * Math.hypot(a, b);
    const [left, top, right, bottom] = box(node);
    const middle = (top + bottom) / 2; // a text's own box has room for accents
    const ink = b ? box(node) : [left, middle - 0.35 * size, right, middle + 0.35 * size];
    const isStill = !node.closest("[data-during], [data-track], [data-ball]");
    return { text: node.textContent, size, box: ink, isStill, style: node.classList[0] };
  };
  const measure = (panel, window) => ({
    box: box(panel),
    window: box(window),
    scrolls: window.classList.contains("scrolls"),
    texts: [...window.querySelectorAll("svg text")].filter(isShown).map(text),
  });
  const panels = {};
  for (const [name, panel] of Object.entries(stage.panels.panels)) {
    if (panel.hidden) continue;
    panels[name] = measure(panel, panel.querySelector(".window:not([hidden])"));
  }
  const { strip } = stage.transport;
  if (isShown(strip)) panels.timeline = measure(strip, strip);
  const { whole } = stage;
  const hasMap = !whole.container.hidden && "diagram" in panels;
  return {
    panels,
    isLabelled: hasMap && !whole.graph.isMap,
    nameSize: hasMap ? whole.network.getScale() * whole.graph.fonts[0] : null,
    buttons: [...stage.node.querySelectorAll("button:not(.link), summary, select, input")]
      .filter(isShown)
      .map((node) => ({ name: node.ariaLabel ?? node.textContent, box: box(node) })),
  };
};
