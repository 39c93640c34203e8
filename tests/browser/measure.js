// What a reader sees in the diagram's panel, in pixels: every text, every state, every edge.
(stage) => {
  const panel = stage.panels.panels.diagram;
  const shown = (selector) =>
    [...panel.querySelectorAll(selector)].filter(
      (node) => node.getBoundingClientRect().width && !node.closest("[data-during], [hidden]"),
    );
  const frame = shown(".window")[0].getBoundingClientRect();
  const box = (node) => {
    const { left, top, right, bottom } = node.getBoundingClientRect();
    return [left - frame.left, top - frame.top, right - frame.left, bottom - frame.top];
  };
  const texts = shown("svg text").map((node) => {
    const size = Number.parseFloat(getComputedStyle(node).fontSize) * node.getScreenCTM().a;
    const [left, top, right, bottom] = box(node);
    const middle = (top + bottom) / 2; // a text's own box has room for accents
    const ink = [left, middle - 0.4 * size, right, middle + 0.4 * size];
    return { text: node.textContent, style: node.classList[0], size, box: ink };
  });
  const states = shown("[data-glide]").map((node) => ({
    name: node.dataset.glide.split(" ")[0],
    box: box(node.firstChild),
  }));
  const points = shown("path.s-step").flatMap((path) =>
    Array.from({ length: 39 }, (_, at) => {
      const point = path.getPointAtLength((path.getTotalLength() * (at + 1)) / 40);
      const { x, y } = point.matrixTransform(path.getScreenCTM());
      return [x - frame.left, y - frame.top];
    }),
  );
  return { texts, states, points, size: [frame.width, frame.height] };
};
