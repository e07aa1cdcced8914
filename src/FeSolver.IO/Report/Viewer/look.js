import { caseTitle, fieldTitle } from './fields.js';
import { figure, usageFigure } from './figures.js';
import { MARKS, markQuads } from './marks.js';
import { unpackVectors } from './packed.js';
import { partScale, valueScale } from './scale.js';
import { GHOST, HIDDEN, SHOWN } from './shaders.js';
import { dot, plus } from './vectors.js';

/** @import { Camera } from './camera.js' */
/** @import { Fields } from './fields.js' */
/** @import { LoadCase, Scene } from './scene.js' */
/** @import { Vector } from './vectors.js' */

/** The share of the model's radius that the largest move is drawn as, at the end of the slider. */
const FULL_DEFORMATION = 0.3;
/** Where the slider stands when a mode is first shown. */
const MODE_DEFORMATION = 0.4;
const NO_PLANE = [0, 0, 0, -1], NO_MOVES = new Float32Array(3);

/** What the reader has chosen to see. */
export class Choices {
  /** @type {LoadCase | undefined} Undefined for the envelope. */
  loadCase;
  field = 'part';
  face = 'worse';
  /** @type {number | undefined} Undefined to let the values set it. */
  limit;
  overOnly = false;
  edges = false;
  supports = false;
  loads = false;
  /** From 0 to 1. */
  deform = 0;
  /** Whether the deformation swings to and fro. */
  animate = false;
  /** The side that the section takes away, such as "+x"; empty for none. */
  cutAxis = '';
  cutShare = 0.5;
  /** @type {ReadonlySet<number>} Sections that are not drawn. */
  hidden = new Set();
  /** @type {ReadonlySet<number>} Sections that are drawn in outline alone. */
  ghosts = new Set();
  /** @type {{at: Vector, depth: number} | undefined} What lies further than the depth in front of the place is not drawn. */
  cutaway;
  picked = -1;
  /** @type {{at: Vector, label: string} | undefined} */
  marker;
}

/**
 * The choices that show a mode, swinging unless the reader has asked the system for less motion.
 * @param {LoadCase} mode
 * @returns {Partial<Choices>}
 */
export function showingMode(mode) {
  return { loadCase: mode, field: 'mode_shape', deform: MODE_DEFORMATION, animate: !matchMedia('(prefers-reduced-motion)').matches, loads: false };
}

/** The colours, marks and words that some choices come to. What they share with the look before is not worked out again. */
export class Look {
  /**
   * @param {Fields} fields
   * @param {Choices} choices
   * @param {Look} [before]
   */
  constructor(fields, choices, before) {
    const { scene } = fields, { loadCase, field, face } = choices;
    const sharing = (/** @type {(keyof Choices)[]} */ ...keys) => (keys.every((key) => before?.choices[key] === choices[key]) ? before : undefined);
    this.fields = fields;
    this.scene = scene;
    this.choices = choices;
    /** @type {import('./scale.js').Scale} */
    this.scale = sharing('loadCase', 'field', 'face', 'limit')?.scale ??
      (field === 'part' ? partScale(scene) : valueScale(field, fields.values(field, loadCase, face), choices.limit));
    /** @type {Uint8Array} */
    this.colours = sharing('loadCase', 'field', 'face', 'limit', 'overOnly', 'hidden', 'ghosts')?.colours ?? this.#paint();
    /** @type {Float32Array} */
    this.moves = sharing('loadCase')?.moves ?? (loadCase?.moves ? unpackVectors(loadCase.moves) : NO_MOVES);
    const supports = choices.supports ? scene.data.supports.filter((_, index) => !loadCase || index === loadCase.supports) : [];
    /** @type {ReturnType<typeof markQuads>} */
    this.marks = sharing('loadCase', 'supports', 'loads')?.marks ?? markQuads(scene, choices.loads && loadCase ? [...supports, loadCase.loads] : supports);
    /** How many times the moves are enlarged. */
    this.deform = loadCase?.moves?.largest ? Number((FULL_DEFORMATION * choices.deform ** 2 * scene.radius / loadCase.moves.largest).toPrecision(2)) : 0;
  }

  /**
   * @param {Partial<Choices>} changes
   * @returns {Look}
   */
  with(changes) {
    return new Look(this.fields, Object.assign(new Choices(), this.choices, changes), this);
  }

  get title() {
    const { field, face } = this.choices, unit = this.fields.unitOf(field);
    const where = field !== 'von_mises' || this.scene.shells === 0 ? '' : face === 'middle' ? ', mid-plane' : `, ${face} face`;
    return `${fieldTitle(field)}${where}${unit ? ` (${unit})` : ''}`;
  }

  get subtitle() {
    const { field, loadCase, loads, cutAxis } = this.choices, { data } = this.scene, { values, peak, limit } = this.scale;
    const byCase = this.fields.ofCases.has(field), showsCase = loadCase && (byCase || loads || this.deform > 0);
    const axis = 'xyz'.indexOf(cutAxis[1]);
    return [
      showsCase ? caseTitle(loadCase) : '',
      (byCase && !loadCase) || (!byCase && field.endsWith('usage')) ? 'Highest of all cases' : '',
      limit && values && peak >= 0 ? `peak ${(field.endsWith('usage') ? usageFigure : figure)(values[peak])}` : '',
      this.deform > 0 && !loadCase?.mode ? `deformation × ${figure(this.deform)}` : '',
      field === 'part' && this.scale.keys.length === 0 ? 'Too many parts for a key' : '',
      cutAxis ? `section at ${cutAxis[1]} = ${figure(this.#cutPlace(axis) + data.mesh.middle[axis])}` : '',
    ].filter(Boolean).join(' · ');
  }

  /**
   * Where a point of a cell is drawn.
   * @param {number} cell
   * @param {Vector} [place]
   */
  placeOf(cell, place = this.scene.meanOf(cell)) {
    return this.deform > 0 ? plus(place, this.scene.meanOf(cell, this.moves), this.deform) : place;
  }

  /**
   * @param {Camera} camera
   * @returns {import('./renderer.js').Frame}
   */
  frame(camera) {
    const { field, loadCase, cutAxis, cutaway, edges, picked } = this.choices, eye = camera.axes[2];
    const axis = 'xyz'.indexOf(cutAxis[1]), sense = cutAxis[0] === '+' ? 1 : -1;
    const isByMoves = loadCase?.mode ? field === 'mode_shape' && Boolean(loadCase.moves?.largest) : field === 'displacement';
    return {
      camera,
      colours: this.colours,
      moves: this.moves,
      marks: this.marks.quads,
      deform: this.deform,
      contourLimit: isByMoves && loadCase && !this.scene.data.reduction ? this.scale.limit ?? 0 : 0,
      section: cutAxis ? [...[0, 1, 2].map((other) => (other === axis ? sense : 0)), -sense * this.#cutPlace(axis) - 1e-5 * this.scene.radius] : NO_PLANE,
      cutaway: cutaway ? [...eye, -dot(eye, cutaway.at) - cutaway.depth] : NO_PLANE,
      edges,
      picked,
    };
  }

  /** @param {number} axis */
  #cutPlace(axis) {
    return (2 * this.choices.cutShare - 1) * this.scene.half[axis];
  }

  #paint() {
    const { scene, choices: { hidden, ghosts, overOnly }, scale: { colourOf, values, limit } } = this;
    const ways = scene.data.sections.map((_, section) => (hidden.has(section) ? HIDDEN : ghosts.has(section) ? GHOST : SHOWN));
    const colours = new DataView(new ArrayBuffer(4 * (scene.count + MARKS.length)));
    for (let cell = 0; cell < scene.count; cell++) {
      const isUnder = overOnly && values && limit !== undefined && !(values[cell] > limit);
      const way = Math.min(ways[scene.sectionOf[cell]], isUnder ? GHOST : SHOWN);
      colours.setUint32(4 * cell, colourOf(cell) << 8 | (way === GHOST && cell >= scene.shells ? HIDDEN : way));
    }
    MARKS.forEach((mark, kind) => colours.setUint32(4 * (scene.count + kind), mark.colour << 8 | SHOWN));
    return new Uint8Array(colours.buffer);
  }
}
