// Sizes a step's words to their room, which only the browser can measure.

// Of the projector's usual type. Beside a picture, words grow less.
const SCALES = [1.8, 1.6, 1.4, 1.2, 1.1, 1, 0.93, 0.86, 0.8];
const LARGEST = { words: 1.8, picture: 1.1 };
const LARGEST_BESIDE = 1.2;
const SMALLEST_FORMULA = 0.65; // past this, it scrolls

/** A matrix or a fraction cannot be broken across lines, so it shrinks. */
function fitFormulas(slide) {
  for (const formula of slide.querySelectorAll(".formula")) {
    formula.style.fontSize = "";
    const widths = [...formula.children].map((piece) => piece.getBoundingClientRect().width);
    const line = formula.closest("li, p:not(.prose)") ?? formula.closest(".lesson-part");
    const fitting = (0.97 * line.clientWidth) / Math.max(...widths);
    if (fitting < 1) formula.style.fontSize = `${Math.max(SMALLEST_FORMULA, fitting)}em`;
  }
}

/**
 * On a projector, the words are as large as they can be with no scrolling.
 * @param {HTMLElement} slide
 * @param {{ mayGrow: boolean }} options within one step they only shrink, so that they stay calm
 */
export function fitSlide(slide, { mayGrow }) {
  const largest = Math.min(
    LARGEST[slide.dataset.holds] ?? LARGEST_BESIDE,
    mayGrow ? Infinity : Number(slide.style.getPropertyValue("--scale")),
  );
  const isProjected = slide.classList.contains("projected");
  for (const scale of isProjected ? SCALES.filter((each) => each <= largest) : [1]) {
    slide.style.setProperty("--scale", String(scale));
    fitFormulas(slide);
    if (slide.scrollHeight <= slide.clientHeight) return;
  }
}
