// What a reader sees of the whole diagram, in pixels: vis-network's nodes, and the walk over them.
(stage) => {
  const { container, network, svg } = stage.whole;
  const frame = container.getBoundingClientRect();
  const onScreen = (point) => Object.values(network.canvasToDOM(point));
  const states = Object.values(network.body.nodes).map(({ id, x, y, shape, options }) => ({
    id,
    size: options.font.size * network.getScale(),
    box: [
      ...onScreen({ x: x - shape.width / 2, y: y - shape.height / 2 }),
      ...onScreen({ x: x + shape.width / 2, y: y + shape.height / 2 }),
    ],
  }));
  const labels = [...svg.querySelectorAll("g:not([data-during]) > .s-throw")].map((node) => {
    const { left, top, right, bottom } = node.getBoundingClientRect();
    const box = [left - frame.left, top - frame.top, right - frame.left, bottom - frame.top];
    return { text: node.nextSibling.textContent, box };
  });
  const arrows = [...svg.querySelectorAll("path.s-step")].map((path) =>
    Array.from({ length: 61 }, (_, at) => {
      const point = path.getPointAtLength((path.getTotalLength() * at) / 60);
      const { x, y } = point.matrixTransform(path.getScreenCTM());
      return [x - frame.left, y - frame.top];
    }),
  );
  // Just past each arrowhead's tip, which is its first corner.
  const aims = [...svg.querySelectorAll("path.s-step + .s-step-head")].map((head) => {
    const [tip, one, other] = [...head.points].map((at) => at.matrixTransform(head.getScreenCTM()));
    const beyond = (axis) => tip[axis] + 0.3 * (tip[axis] - (one[axis] + other[axis]) / 2);
    return [beyond("x") - frame.left, beyond("y") - frame.top];
  });
  return { states, labels, arrows, aims, size: [frame.width, frame.height] };
};
