// The pointer and the keyboard on the whole diagram: what they light up, and what they choose.

const DRAG_PIXELS = 6;
const MOUSE_REACH = 6;
const FINGER_REACH = 16;
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Probe {
  /**
   * @param {import("./network.js").Network} diagram
   * @param {AbortSignal} signal
   * @param {{ act: (action: Py.Action) => void, hover: (beats: number[]) => void }} stage
   */
  constructor(diagram, signal, stage) {
    this.diagram = diagram;
    this.stage = stage;
    const { container } = diagram;
    const on = (type, handler) => container.addEventListener(type, handler, { signal });
    on("pointerdown", (event) => {
      this.pressed = event;
    });
    on("click", (event) => this.click(event));
    on("pointermove", (event) => this.point(event));
    on("pointerleave", () => this.light({}));
    on("focus", () => container.matches(":focus-visible") && this.focus(this.diagram.end));
    on("blur", () => this.focus(null));
    on("keydown", (event) => this.press(event));
  }

  // What was lit may have moved or gone.
  forget() {
    this.light({});
    if (this.focused) this.focus(this.focused);
  }

  /** @returns {{ state?: string, edge?: Py.EdgeData }} */
  under({ clientX, clientY, pointerType }) {
    const { container, network, graph, open } = this.diagram;
    const frame = container.getBoundingClientRect();
    const point = network.DOMtoCanvas({ x: clientX - frame.left, y: clientY - frame.top });
    const reach = (pointerType === "touch" ? FINGER_REACH : MOUSE_REACH) / network.getScale();
    // On a map the faint edges lie too thick to choose between, so only the open ones count.
    const edges = graph.isMap ? open.edges : graph.edges;
    const state = graph.stateAt(point, graph.isMap ? reach : 0);
    return state === undefined ? { edge: graph.edgeAt(point, reach + 4, edges) } : { state };
  }

  click(event) {
    const from = this.pressed ?? event;
    const dragged = Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY);
    if (!this.diagram.picture || dragged > DRAG_PIXELS) return;
    if (event.target.closest("[data-action], button")) return; // the stage handles those
    const found = this.under(event);
    if (this.diagram.locked)
      this.light(found); // a finger cannot hover
    else this.choose(found);
  }

  /** @param {{ state?: string, edge?: Py.EdgeData }} found */
  choose({ state, edge }) {
    if (state !== undefined) this.stage.act({ do: "go", to: state });
    else if (edge)
      this.stage.act({ do: "edge", from: edge.from, to: edge.to, throws: edge.throws });
  }

  point(event) {
    const { picture, container, locked, states } = this.diagram;
    if (!picture || event.buttons || event.pointerType === "touch") return;
    if (event.target.closest("[data-action], [data-hovers], button")) return this.light({});
    const { state, edge } = this.under(event);
    this.light({ state, edge });
    container.classList.toggle("clickable", !locked && (state !== undefined || !!edge));
    const steps = states.slice(1).map((to, beat) => ({ from: states[beat], to, beat }));
    const same = ({ from, to }) => (edge ? from === edge.from && to === edge.to : from === state);
    this.stage.hover(steps.filter(same).map(({ beat }) => beat));
  }

  /** @param {{ state?: string, edge?: Py.EdgeData }} found */
  light({ state, edge }) {
    const { diagram } = this;
    if (this.lit === (state ?? edge)) return;
    this.lit = state ?? edge;
    const isLitAlready = state === diagram.tip || diagram.open.edges.includes(edge);
    if (this.lit === undefined || isLitAlready || diagram.isAsking) diagram.hovered.clear();
    else diagram.hovered.light(diagram, edge ? [edge] : diagram.throwsFrom(state), state);
  }

  // The keyboard's place. With null it leaves; a state that is not here means the lowest.
  focus(state) {
    const { graph, container, picture } = this.diagram;
    if (state === null || !picture) {
      this.focused = null;
      return this.light({});
    }
    this.focused = graph.nodes.has(state) ? state : [...graph.nodes.keys()][0];
    this.light({ state: this.focused });
    const name = (id) => graph.nodes.get(id).text;
    const ways = this.diagram.throwsFrom(this.focused).map((e) => `${e.throws} to ${name(e.to)}`);
    const throws = this.diagram.isAsking ? "hidden" : ways.slice(0, 12).join(", ");
    const words = `State ${name(this.focused)}. Throws: ${throws}`;
    container.querySelector("[role=status]").textContent = words;
  }

  press(event) {
    const { container, graph, locked } = this.diagram;
    // After a click with the mouse, the arrow keys still step through the beats.
    if (event.target !== container || !this.focused) return;
    const direction = DIRECTIONS[event.key];
    if (direction) this.focus(graph.neighbour(this.focused, direction));
    else if (event.key === "Enter" && !locked) this.choose({ state: this.focused });
    else return;
    event.preventDefault();
  }
}
