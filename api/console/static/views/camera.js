// Pans and zooms the map by pointer and keyboard.

const ZOOM_STEP = 1.5;
const PAN_PIXELS = 80;
const MARGIN_PIXELS = 50;
/** The closest view, in pixels to a degree. */
const CLOSEST = 600;

/**
 * @param {HTMLElement} frame
 * @param {() => void} moved
 */
export function camera(frame, moved) {
  /** The centre, in the projection's degrees, and the pixels to a degree. */
  const view = { x: 0, y: 0, scale: 0 };

  /**
   * @param {number} right
   * @param {number} down Pixels.
   */
  function pan(right, down, factor = 1) {
    view.x += right / view.scale;
    view.x -= 360 * Math.round(view.x / 360);
    view.y = Math.max(-180, Math.min(180, view.y + down / view.scale));
    view.scale = Math.max(frame.clientWidth / 400, Math.min(CLOSEST, view.scale * factor));
    moved();
  }

  const zoomIn = () => pan(0, 0, ZOOM_STEP);
  const zoomOut = () => pan(0, 0, 1 / ZOOM_STEP);

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => pan(-PAN_PIXELS, 0),
    ArrowRight: () => pan(PAN_PIXELS, 0),
    ArrowUp: () => pan(0, -PAN_PIXELS),
    ArrowDown: () => pan(0, PAN_PIXELS),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
  };
  frame.addEventListener("keydown", (event) => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  frame.addEventListener("pointermove", (event) => event.buttons === 1 && pan(-event.movementX, -event.movementY));
  frame.addEventListener("dblclick", zoomIn);
  // The wheel alone scrolls the page. A pinch on a touchpad comes as the wheel with Ctrl.
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    pan(0, 0, ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 60)));
  });
  new ResizeObserver(() => view.scale && moved()).observe(frame);

  /** @param {{left: number, right: number, top: number, bottom: number}} box */
  function fit({ left, right, top, bottom }) {
    const scaleFor = (/** @type {number} */ pixels, /** @type {number} */ degrees) =>
      Math.max(pixels - 2 * MARGIN_PIXELS, MARGIN_PIXELS) / Math.max(degrees, 4);
    const scale = Math.min(scaleFor(frame.clientWidth, right - left), scaleFor(frame.clientHeight, bottom - top));
    Object.assign(view, { x: (left + right) / 2, y: (top + bottom) / 2, scale });
    pan(0, 0);
  }

  return { view, fit, zoomIn, zoomOut };
}
