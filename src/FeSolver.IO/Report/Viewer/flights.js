import { VIEWS } from './camera.js';
import { usageFigure } from './figures.js';
import { showingMode } from './look.js';
import { dot, lengthOf, minus, plus, unit, vectorAt } from './vectors.js';

/** @import { Camera } from './camera.js' */
/** @import { Choices } from './look.js' */
/** @import { Row } from './table.js' */
/** @import { Vector } from './vectors.js' */
/** @import { View } from './view.js' */

/** @type {Partial<Choices>} Undoes all that hides a part of the structure. */
export const SHOW_ALL = { hidden: new Set(), ghosts: new Set(), cutaway: undefined, cutAxis: '', overOnly: false };

/** The cells across the view at the end of a flight, and the shares of that width at which to try cutting away what is in front. */
const CELLS_IN_VIEW = 30, CUTAWAY_DEPTHS = [0.6, 0.2];

/** A mode is local if fewer than the second share of the cells move by more than the first share of its peak. */
const MOVING_SHARE = 0.3, LOCAL_CELLS = 0.03;

/**
 * Shows what a table's row is about: its case, and its place or else its part.
 * @param {View} view
 * @param {Row} row
 */
export function showRow(view, row) {
  const { scene, fields } = view, { cases, sections, mesh } = scene.data;
  const loadCase = cases.find((known) => (row.case === undefined ? row.name !== undefined && known.name === row.name : known.id === row.case));
  const own = sections.map((section) => section.part === row.part || section.name === row.part);
  const place = [row.x, row.y, row.z].filter((coordinate) => typeof coordinate === 'number');
  const mode = scene.data.modes.find((known) => known.mode === row.mode && known.id === (row.subcase ?? row.case ?? known.id));
  if (mode) {
    const at = minus(place, mesh.middle), cell = place.length === 3 ? scene.nearest(at, () => true) : -1;
    view.choose({ ...SHOW_ALL, ...showingMode(mode), picked: -1, marker: undefined });
    if (cell >= 0 && isLocal(view)) showCell(view, cell, { at, label: labelOf(row) });
    else view.flyTo(fittedTo(view, () => true));
  } else if (place.length === 3) {
    const at = minus(place, mesh.middle), isNamed = own.includes(true);
    const byId = scene.data.reduction ? -1 : scene.ids.indexOf(Number(row.element));
    const cell = byId >= 0 ? byId : scene.nearest(at, (candidate) => !isNamed || own[scene.sectionOf[candidate]]);
    const fitting = [loadCase && row.usage !== undefined && 'usage', loadCase && row.element && 'von_mises', row.quality && 'quality'];
    const field = fields.names.find((name) => fitting.includes(name)) ?? view.choices.field;
    view.choose({ loadCase: loadCase ?? view.choices.loadCase, field });
    if (cell >= 0) showCell(view, cell, { at, label: labelOf(row) });
  } else if (own.includes(true)) {
    view.choose({ ...SHOW_ALL, picked: -1, ghosts: new Set([...own.keys()].filter((section) => !own[section])) });
    view.flyTo(fittedTo(view, (section) => own[section]));
  } else if (loadCase || row.held || row.quality) {
    const subject = loadCase ? { loadCase, loads: true } : row.held ? { supports: true } : { field: 'quality', edges: true };
    view.choose({ ...SHOW_ALL, picked: -1, ...subject });
    view.flyTo(fittedTo(view, () => true));
  } else return;
  if (matchMedia('(max-width: 999px)').matches) view.box.scrollIntoView({ behavior: 'smooth' });
}

/**
 * Whether the mode on show moves so few cells that it would be lost in a view of the whole.
 * @param {View} view
 */
function isLocal({ look: { scale: { values = new Float64Array() } } }) {
  return values.filter((share) => share > MOVING_SHARE).length < LOCAL_CELLS * values.length;
}

/**
 * With the row's own usage, since the element there may be coloured by another check.
 * @param {Row} row
 */
function labelOf(row) {
  const usage = typeof row.usage === 'number' && `usage ${usageFigure(row.usage)}`;
  return [row.item ?? row.member ?? row.first ?? row.first_item ?? row.part, row.check, usage].filter(Boolean).join(', ');
}

/**
 * Goes to the highest value.
 * @param {View} view
 */
export function showPeak(view) {
  const { peak } = view.look.scale;
  if (peak >= 0) showCell(view, peak, { at: view.scene.meanOf(peak), label: 'peak' });
}

/**
 * A camera that holds the cells of some sections.
 * @param {View} view
 * @param {(section: number) => boolean} test
 * @param {{yaw: number, pitch: number}} [direction]
 */
export function fittedTo({ scene, camera }, test, direction) {
  /** @type {number[]} */
  const places = [];
  for (let cell = 0; cell < scene.count; cell++) {
    if (test(scene.sectionOf[cell])) for (const node of scene.nodesOf(cell)) places.push(...vectorAt(scene.nodes, node));
  }
  return camera.copy(direction).fitted(places.length > 0 ? Float32Array.from(places) : scene.nodes);
}

/**
 * @param {View} view
 * @param {number} cell
 * @param {{at: Vector, label: string}} marker
 */
function showCell(view, cell, marker) {
  const { scene, camera } = view, size = scene.sizeOf(cell), { hidden } = view.choices;
  view.choose({ ...SHOW_ALL, hidden: hidden.has(scene.sectionOf[cell]) ? new Set() : hidden, picked: cell, marker });
  const at = view.look.placeOf(cell, marker.at), across = Math.min(Math.max(CELLS_IN_VIEW * size, scene.radius / 5), 1.6 * scene.radius);
  const goals = directionsFor(view, cell).map((direction) => {
    const goal = camera.copy({ ...direction, target: at, zoom: Math.min(camera.width, camera.height) / across });

    // Clear of the card that gives its values.
    goal.pan(-0.08 * camera.width, 0.08 * camera.height);
    return goal;
  });
  const cutTo = (/** @type {number} */ share) => ({ cutaway: { at, depth: share * across } });
  const tries = [{ goal: goals[0], cut: { cutaway: undefined } }, ...CUTAWAY_DEPTHS.flatMap((share) => goals.map((goal) => ({ goal, cut: cutTo(share) })))];
  const { goal, cut } = tries.find((attempt) => shows(view, cell, attempt.goal, attempt.cut)) ?? tries[tries.length - goals.length];
  view.choose(cut);
  view.flyTo(goal);
}

/**
 * Whether a camera sees a cell, or one of its own section beside it.
 * @param {View} view
 * @param {number} cell
 * @param {Camera} camera
 * @param {Partial<Choices>} changes
 */
function shows({ scene, look, renderer }, cell, camera, changes) {
  const toProfile = cell < scene.shells ? [0, 0, 0] : scene.facing(cell);
  const seen = renderer.pick(look.with(changes).frame(camera), camera.project(plus(look.placeOf(cell), toProfile)));
  return seen < 0 || (scene.sectionOf[seen] === scene.sectionOf[cell]
    && lengthOf(minus(scene.meanOf(seen), scene.meanOf(cell))) < 2 * (scene.sizeOf(cell) + lengthOf(toProfile)));
}

/**
 * The oblique views that show a shell's face, or a beam from the side that it stands on; those nearest to the present one first.
 * @param {View} view
 * @param {number} cell
 */
function directionsFor({ scene, camera }, cell) {
  const facing = unit(scene.facing(cell)), present = camera.axes[2];
  const oblique = [VIEWS.above, VIEWS.below].flatMap(({ yaw, pitch }) => [0, 1, 2, 3].map((quarter) => ({ yaw: yaw + quarter * Math.PI / 2, pitch })));
  const scored = oblique.map((direction) => {
    const eye = camera.copy(direction).axes[2], shown = cell < scene.shells ? Math.abs(dot(eye, facing)) : dot(eye, facing);
    return { direction, score: (shown > 0.35 ? 10 : 0) + lengthOf(plus(eye, present)) };
  });
  return scored.sort((a, b) => b.score - a.score).slice(0, 3).map(({ direction }) => direction);
}
