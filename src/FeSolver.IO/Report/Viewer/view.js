import { Camera, VIEWS } from './camera.js';
import { find } from './dom.js';
import { structureQuads } from './geometry.js';
import { Choices, Look, showingMode } from './look.js';
import { Overlay } from './overlay.js';
import { Renderer } from './renderer.js';

/** @import { Fields } from './fields.js' */

const FLIGHT_MS = 550, SWING_MS = 1600;

/** The live view. It tells of each change of the choices, and its box's data-state is "ready" once it has drawn them. */
export class View extends EventTarget {
  #isRequested = false;
  /** @type {{from: Camera, to: Camera, start: number} | undefined} */
  #flight;

  /**
   * @param {HTMLElement} box
   * @param {Fields} fields
   */
  constructor(box, fields) {
    super();
    const { scene } = fields, solid = find('canvas.solid', HTMLCanvasElement, box);
    this.box = box;
    this.scene = scene;
    this.fields = fields;
    this.canvas = find('canvas.overlay', HTMLCanvasElement, box);
    this.renderer = new Renderer(solid, () => structureQuads(scene));
    const { modes } = scene.data, opensOnMode = modes.length > 0 && !fields.names.includes('von_mises');
    this.look = new Look(fields, Object.assign(new Choices(), {
      field: ['usage', 'von_mises', 'quality', 'part'].find((name) => fields.names.includes(name)),
      loadCase: scene.data.cases.length === 1 ? scene.data.cases[0] : undefined,
      edges: scene.count < 5000 || !fields.names.includes('von_mises'),
    }, opensOnMode ? { ...showingMode(modes[0]), edges: scene.count < 5000 } : {}));
    this.camera = new Camera(scene.radius).copy({ width: this.canvas.clientWidth || 1, height: this.canvas.clientHeight || 1, ...openingView(this) })
      .fitted(scene.nodes);
    new ResizeObserver(() => this.#resize()).observe(this.canvas);
    solid.addEventListener('webglcontextlost', (event) => event.preventDefault());
    solid.addEventListener('webglcontextrestored', () => {
      this.renderer = new Renderer(solid, () => structureQuads(scene));
      this.redraw();
    });
    this.redraw();
  }

  get choices() {
    return this.look.choices;
  }

  /** @param {Partial<Choices>} changes */
  choose(changes) {
    // A limit means nothing in another field's unit.
    const fresh = changes.field && changes.field !== this.choices.field ? { limit: undefined, overOnly: false } : {};
    this.look = this.look.with({ ...fresh, ...changes });
    this.dispatchEvent(new Event('change'));
    this.redraw();
  }

  /** @param {(camera: Camera) => void} change */
  moveCamera(change) {
    this.#flight = undefined;
    change(this.camera);
    this.redraw();
  }

  /** @param {Camera} goal */
  flyTo(goal) {
    this.#flight = { from: this.camera, to: goal, start: matchMedia('(prefers-reduced-motion)').matches ? -Infinity : performance.now() };
    this.redraw();
  }

  /**
   * The cell at a point of the page, or -1.
   * @param {number[]} point
   */
  pick(point) {
    return this.renderer.pick(this.look.frame(this.camera), point);
  }

  /**
   * Draws a picture on white, with its legend.
   * @param {HTMLCanvasElement} canvas
   * @param {Look} look
   * @param {Camera} camera
   * @param {number} pixel
   */
  drawStill(canvas, look, camera, pixel) {
    this.renderer.draw(look.frame(camera), pixel);
    new Overlay(canvas, camera, pixel).draw(look).underlay(this.renderer.canvas);
    this.redraw();
  }

  redraw() {
    if (this.box.dataset.state === 'ready') this.box.dataset.state = 'drawing';
    this.#request();
  }

  #request() {
    if (!this.#isRequested) requestAnimationFrame(() => this.#draw());
    this.#isRequested = true;
  }

  #draw() {
    this.#isRequested = false;
    if (this.#flight) {
      const { from, to, start } = this.#flight, share = Math.min(1, (performance.now() - start) / FLIGHT_MS);
      this.camera = from.towards(to, share * share * (3 - 2 * share));
      if (share === 1) this.#flight = undefined;
    }
    const frame = this.look.frame(this.camera), swings = this.choices.animate && frame.deform > 0;
    if (swings) frame.deform *= Math.cos(2 * Math.PI * performance.now() / SWING_MS);
    this.renderer.draw(frame, devicePixelRatio);
    new Overlay(this.canvas, this.camera, devicePixelRatio).draw(this.look);
    this.box.dataset.state = 'ready';
    if (this.#flight) this.redraw();
    else if (swings) this.#request();
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0 || (width === this.camera.width && height === this.camera.height)) return;
    const zoom = this.camera.zoom * Math.sqrt(width * height / (this.camera.width * this.camera.height));
    this.moveCamera((camera) => Object.assign(camera, { width, height, zoom }));
  }
}

/**
 * From below for a flat model whose members hang under it, since there would be nothing to see from above.
 * @param {View} view
 */
export function openingView({ scene }) {
  let height = 0;
  for (let beam = 0; beam < scene.count - scene.shells; beam++) height += scene.offsets[0][3 * beam + 2];
  return scene.half[2] < 0.01 * scene.radius && height < 0 ? VIEWS.below : VIEWS.above;
}
