// Puts back what scenes/delta.py left out of a scene, from the scene before.

/**
 * @param {Py.LivePicture | null} before
 * @param {Py.LivePicture | null} picture
 */
function restorePicture(before, picture) {
  if (!before || !picture) return;
  const markups = before.parts.flat();
  const restored = (part) => (typeof part === "number" ? markups[part] : part);
  picture.parts = picture.parts.map((part) =>
    Array.isArray(part) ? part.map(restored) : restored(part),
  );
}

/**
 * The whole scene. What Python left out of it is taken from the scene that is already held.
 * @param {Py.Scene | undefined} held
 * @param {Py.Scene} scene
 */
export function restored(held, scene) {
  if (!scene.isShortened) return scene;
  restorePicture(held.timeline, scene.timeline);
  for (const [name, view] of Object.entries(scene.views)) {
    restorePicture(held.views[name]?.picture, view.picture);
    if (view.whole) view.whole.graph ||= held.views[name].whole.graph;
  }
  return scene;
}
