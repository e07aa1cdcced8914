import { unpackIntegers, unpackVectors } from './packed.js';
import { cross, dot, lengthOf, minus, plus, scaled, unit, vectorAt } from './vectors.js';

/** @import { PackedVectors } from './packed.js' */
/** @import { Vector } from './vectors.js' */
/** @typedef {Record<string, {decimals: number, values: string} | undefined>} PackedFields */
/** @typedef {{kinds: string, places: PackedVectors, vectors: PackedVectors}} PackedMarks */
/** @typedef {{name: string, group: string, part: string, profile: string, outline: number[][]}} Section */
/** @typedef {PackedVectors & {largest: number}} Moves */
/**
 * @typedef {{id: number, name: string, mode?: number, supports: number, loads: PackedMarks, fields: PackedFields, moves: Moves | null}} LoadCase
 * A mode has a number, and the id of the case or subcase that it belongs to.
 */
/**
 * @typedef {object} SceneData As SceneData.cs writes it.
 * @property {string} length
 * @property {string} stress
 * @property {string} pressure
 * @property {string} reduction
 * @property {{middle: Vector, nodes: PackedVectors, corners: string[], ends: string[],
 *   offsets: PackedVectors[], sides: PackedVectors, ids: string, sections: string}} mesh
 * @property {Section[]} sections
 * @property {PackedFields} fields
 * @property {PackedMarks[]} supports
 * @property {LoadCase[]} cases
 * @property {LoadCase[]} modes
 */

/** The model's cells: the shells and then the beams. Places are measured from its middle. */
export class Scene {
  /** @param {SceneData} data */
  constructor(data) {
    const { mesh } = data;
    this.data = data;
    this.nodes = unpackVectors(mesh.nodes);
    /** Four lists of nodes; a triangle repeats its third. */
    this.corners = mesh.corners.map(unpackIntegers);
    this.ends = mesh.ends.map(unpackIntegers);
    this.offsets = mesh.offsets.map(unpackVectors);
    this.sides = unpackVectors(mesh.sides);
    this.ids = unpackIntegers(mesh.ids);
    this.sectionOf = unpackIntegers(mesh.sections);
    this.shells = this.corners[0].length;
    this.count = this.ids.length;
    /** Half of the box around the model. */
    this.half = [0, 0, 0];
    this.nodes.forEach((value, index) => { if (value > this.half[index % 3]) this.half[index % 3] = value; });
    this.radius = lengthOf(this.half) || 1;
  }

  /** @param {number} cell */
  section(cell) {
    return this.data.sections[this.sectionOf[cell]];
  }

  /** @param {number} cell */
  nodesOf(cell) {
    if (cell >= this.shells) return this.ends.map((end) => end[cell - this.shells]);
    const corners = this.corners.map((corner) => corner[cell]);
    return corners[2] === corners[3] ? corners.slice(0, 3) : corners;
  }

  /**
   * The mean over a cell's nodes: its centre, or how far that moves.
   * @param {number} cell
   * @param {Float32Array} [vectors]
   */
  meanOf(cell, vectors = this.nodes) {
    const nodes = this.nodesOf(cell);
    return scaled(nodes.map((node) => vectorAt(vectors, node)).reduce((sum, vector) => plus(sum, vector)), 1 / nodes.length);
  }

  /** @param {number} cell */
  sizeOf(cell) {
    const centre = this.meanOf(cell);
    return 2 * Math.max(...this.nodesOf(cell).map((node) => lengthOf(minus(vectorAt(this.nodes, node), centre))));
  }

  /**
   * A beam's axis and the directions of its section.
   * @param {number} beam
   */
  frameOf(beam) {
    const [start, end] = [0, 1].map((side) => plus(vectorAt(this.nodes, this.ends[side][beam]), vectorAt(this.offsets[side], beam)));
    const y = vectorAt(this.sides, beam);
    return { start, end, y, z: unit(cross(minus(end, start), y)) };
  }

  /**
   * A shell's normal, or the way from a beam's nodes to the middle of its section.
   * @param {number} cell
   */
  facing(cell) {
    if (cell < this.shells) {
      const [a, b, c, d] = this.corners.map((corner) => vectorAt(this.nodes, corner[cell]));
      return cross(minus(c, a), minus(d, b));
    }
    const { y, z } = this.frameOf(cell - this.shells), { outline } = this.section(cell);
    return outline.reduce((sum, point) => plus(plus(sum, y, point[0] / outline.length), z, point[1] / outline.length),
      vectorAt(this.offsets[0], cell - this.shells));
  }

  /**
   * The cell nearest to a point, among those that pass a test; -1 if none does.
   * @param {Vector} point
   * @param {(cell: number) => boolean} test
   */
  nearest(point, test) {
    let found = -1, least = Infinity;
    for (let cell = 0; cell < this.count; cell++) {
      if (!test(cell)) continue;
      const gap = minus(this.meanOf(cell), point), distance = dot(gap, gap);
      if (distance < least) [found, least] = [cell, distance];
    }
    return found;
  }
}
