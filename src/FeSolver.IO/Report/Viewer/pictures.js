import { Camera, FOOTROOM, HEADROOM, VIEWS } from './camera.js';
import { make } from './dom.js';
import { Choices, Look } from './look.js';
import { openingView } from './view.js';

/** @import { View } from './view.js' */

/** The size on the page, and the dots in each of its pixels, which is enough for paper. */
const PICTURE_WIDTH = 720, LEAST_HEIGHT = 260, MOST_HEIGHT = 400, PICTURE_DOTS = 2.5;

/** Steep enough to see a deck from below, past its walls. */
const UNDERSIDE = { yaw: 1.88, pitch: -0.75 };

/**
 * Draws the document's pictures when they come into sight, or are about to be printed.
 * @param {View} view
 */
export function addPictures(view) {
  const { scene, fields } = view, camera = new Camera(scene.radius).copy({ ...openingView(view), width: PICTURE_WIDTH });
  const { width, height } = camera.measure(scene.nodes);
  camera.height = Math.round(Math.min(Math.max(PICTURE_WIDTH * height / width + HEADROOM + FOOTROOM, LEAST_HEIGHT), MOST_HEIGHT));
  const opening = view.choices, otherSide = camera.pitch > 0 ? UNDERSIDE : VIEWS.above;

  /** @type {Map<Element, () => void>} */
  const waiting = new Map();
  const watcher = new IntersectionObserver((entries) => entries.forEach((entry) => entry.isIntersecting && waiting.get(entry.target)?.()));
  for (const figure of document.querySelectorAll('figure')) {
    if (figure.dataset.field === undefined) continue;
    const field = figure.dataset.field || opening.field, canvas = make('canvas', { width: camera.width, height: camera.height, role: 'img' });
    canvas.style.width = `${PICTURE_WIDTH}px`;
    figure.prepend(canvas);
    figure.hidden = false;
    watcher.observe(figure);
    waiting.set(figure, () => {
      waiting.delete(figure);
      const shown = figure.dataset.mode ? scene.data.modes.filter(({ mode }) => String(mode) === figure.dataset.mode) : scene.data.cases;
      const look = new Look(fields, Object.assign(new Choices(), {
        field,
        loadCase: shown.find((loadCase) => String(loadCase.id) === figure.dataset.case) ?? opening.loadCase,
        deform: field === 'displacement' || figure.dataset.mode ? 0.4 : 0,
        supports: field === 'thickness' || field === 'part',
        edges: opening.edges || field === 'quality',
      }));
      const side = !figure.dataset.side ? {} : field === 'part' ? UNDERSIDE : otherSide;
      view.drawStill(canvas, look, camera.copy(side).fitted(scene.nodes), PICTURE_DOTS);
    });
  }
  window.addEventListener('beforeprint', () => waiting.forEach((draw) => draw()));
}
