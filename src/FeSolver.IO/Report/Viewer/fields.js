import { BLANK, unpackIntegers } from './packed.js';

/** @import { LoadCase, PackedFields, Scene } from './scene.js' */

const KEPT_LISTS = 24;

/** Those that serve another field, and colour nothing by themselves. */
const SERVING = /^(bottom|top|middle|beam|elements|peak_element)(_sx|_sy|_txy)?$/;

/** The values on the cells. A list is unpacked when it is first needed, and the latest ones are kept. */
export class Fields {
  /** @type {Map<object, Int32Array>} */
  #kept = new Map();
  /** @type {Map<string, {values: Float64Array, cases: Int32Array}>} */
  #envelopes = new Map();

  /** @param {Scene} scene */
  constructor(scene) {
    const { cases, modes, fields } = scene.data;
    this.scene = scene;
    this.ofCases = new Set([...cases, ...modes].flatMap((loadCase) => Object.keys(loadCase.fields)));
    if (this.ofCases.has('top')) this.ofCases.add('von_mises');
    const known = ['usage', 'stress_usage', 'von_mises', 'displacement', 'mode_shape', 'pressure', 'thickness', 'part', 'quality'];
    const present = new Set([...this.ofCases, ...Object.keys(fields), 'part']);
    /** The fields that can colour the model. */
    this.names = [...new Set([...known, ...present])].filter((name) => present.has(name) && !SERVING.test(name));
  }

  /** @param {string} name */
  unitOf(name) {
    const { length, stress, pressure } = this.scene.data;
    return { von_mises: stress, displacement: length, thickness: length, pressure }[name] ?? '';
  }

  /**
   * A value for each cell, NaN where it has none.
   * @param {string} name
   * @param {LoadCase | undefined} loadCase Undefined for the highest of all cases.
   * @param {string} face
   * @returns {Float64Array}
   */
  values(name, loadCase, face) {
    const { fields } = this.scene.data;
    if (!this.ofCases.has(name) || (!loadCase && fields[name])) return this.#highest(fields, [name]);
    if (!loadCase) return this.#envelope(name, face).values;
    return this.#highest(loadCase.fields, name !== 'von_mises' ? [name] : face === 'worse' ? ['bottom', 'top', 'beam'] : [face, 'beam']);
  }

  /**
   * The case in which a field is highest on a cell; by von Mises stress if the field cannot tell.
   * @param {string} name
   * @param {string} face
   * @param {number} cell
   * @returns {LoadCase | undefined}
   */
  governing(name, face, cell) {
    const by = (/** @type {string} */ field) => (this.ofCases.has(field) ? this.scene.data.cases[this.#envelope(field, face).cases[cell]] : undefined);
    return by(name) ?? by('von_mises');
  }

  /**
   * One stored value with exactly the digits that the report holds; empty if there is none.
   * @param {PackedFields} fields
   * @param {string} name
   * @param {number} cell
   */
  text(fields, name, cell) {
    const packed = fields[name], code = packed ? this.#codes(packed)[cell] : BLANK;
    if (!packed || code === BLANK) return '';
    const value = code / 10 ** packed.decimals;
    if (packed.decimals >= 0 && packed.decimals <= 7) return value.toFixed(packed.decimals);
    return code === 0 ? `0e${-packed.decimals}` : value.toExponential(String(Math.abs(code)).length - 1).replace('+', '');
  }

  /** @param {{values: string}} packed */
  #codes(packed) {
    const codes = this.#kept.get(packed) ?? unpackIntegers(packed.values);
    this.#kept.delete(packed);
    this.#kept.set(packed, codes);
    if (this.#kept.size > KEPT_LISTS) this.#kept.delete([...this.#kept.keys()][0]);
    return codes;
  }

  /**
   * @param {PackedFields} fields
   * @param {string[]} names
   */
  #highest(fields, names) {
    const values = new Float64Array(this.scene.count).fill(NaN);
    for (const packed of names.flatMap((name) => fields[name] ?? [])) {
      const codes = this.#codes(packed), scale = 10 ** packed.decimals;
      for (let cell = 0; cell < codes.length; cell++) {
        if (codes[cell] !== BLANK && !(values[cell] >= codes[cell] / scale)) values[cell] = codes[cell] / scale;
      }
    }
    return values;
  }

  /**
   * @param {string} name
   * @param {string} face
   */
  #envelope(name, face) {
    const key = name === 'von_mises' ? face : name, known = this.#envelopes.get(key);
    if (known) return known;
    const values = new Float64Array(this.scene.count).fill(NaN), cases = new Int32Array(this.scene.count).fill(-1);
    this.scene.data.cases.forEach((loadCase, index) => {
      const own = this.values(name, loadCase, face);
      for (let cell = 0; cell < own.length; cell++) {
        if (Number.isNaN(own[cell]) || values[cell] >= own[cell]) continue;
        values[cell] = own[cell];
        cases[cell] = index;
      }
    });
    this.#envelopes.set(key, { values, cases });
    return { values, cases };
  }
}

/** @param {string} name */
export function fieldTitle(name) {
  const words = { von_mises: 'von Mises stress', quality: 'mesh quality', stress_usage: 'usage by stress' }[name] ?? name.replaceAll('_', ' ');
  return words[0].toUpperCase() + words.slice(1);
}

/** @param {LoadCase} loadCase */
export function caseTitle(loadCase) {
  if (loadCase.mode) return loadCase.name;
  return loadCase.name ? `Case ${loadCase.id}: ${loadCase.name}` : `Case ${loadCase.id}`;
}
