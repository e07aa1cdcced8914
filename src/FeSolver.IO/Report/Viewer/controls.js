import { VIEWS } from './camera.js';
import { find, make } from './dom.js';
import { caseTitle, fieldTitle } from './fields.js';
import { SHOW_ALL, fittedTo, showPeak } from './flights.js';
import { showingMode } from './look.js';

/** @import { LoadCase } from './scene.js' */
/** @import { View } from './view.js' */

/**
 * Ties the tool bar to the view's choices, both ways.
 * @param {View} view
 */
export function addControls(view) {
  const { fields, scene: { data: { cases, modes } } } = view, form = find('form', HTMLFormElement, view.box);
  const select = (/** @type {string} */ name) => find(`[name="${name}"]`, HTMLSelectElement, form);
  const input = (/** @type {string} */ name) => find(`[name="${name}"]`, HTMLInputElement, form);
  const restore = find('.restore', HTMLButtonElement, view.box), switches = /** @type {const} */ (['overOnly', 'edges', 'supports', 'loads', 'animate']);

  if (cases.length !== 1) select('case').add(new Option(cases.length > 0 ? 'Envelope of all cases' : 'none', ''));
  for (const loadCase of cases) select('case').add(new Option(caseTitle(loadCase).replace('Case ', ''), keyOf(loadCase)));
  for (const mode of modes) select('case').add(new Option(mode.name, keyOf(mode)));
  if (modes.length === 0) input('animate').closest('label')?.style.setProperty('display', 'none');
  for (const name of fields.names) select('field').add(new Option(fieldTitle(name), name));
  for (const face of ['worse', 'top', 'bottom']) select('face').add(new Option(face, face));
  if (fields.ofCases.has('middle')) select('face').add(new Option('mid-plane', 'middle'));

  // An envelope has neither a shape nor loads, so asking for them turns to a case.
  const furthest = cases.toSorted((a, b) => (b.moves?.largest ?? 0) - (a.moves?.largest ?? 0))[0];
  const someCase = () => view.choices.loadCase ?? furthest;
  const leavingMode = { field: fields.names.find((name) => name !== 'mode_shape'), deform: 0, animate: false };
  form.onsubmit = (event) => event.preventDefault();
  select('case').onchange = () => {
    const loadCase = [...cases, ...modes].find((known) => keyOf(known) === select('case').value), wasMode = view.choices.loadCase?.mode;
    if (loadCase?.mode) view.choose(wasMode ? { loadCase } : showingMode(loadCase));
    else view.choose({ ...(wasMode ? leavingMode : {}), ...(loadCase ? { loadCase } : { loadCase, deform: 0, loads: false }) });
  };
  select('field').onchange = () => {
    // A mode has no other field than its shape, and a load case has none of that.
    const field = select('field').value, isMode = view.choices.loadCase?.mode;
    if (field === 'mode_shape' && !isMode) view.choose(showingMode(modes[0]));
    else view.choose(isMode && field !== 'mode_shape' && fields.ofCases.has(field) ? { ...leavingMode, loadCase: furthest, field } : { field });
  };
  for (const name of ['face', 'cutAxis']) select(name).onchange = () => view.choose({ [name]: select(name).value });
  for (const name of switches) {
    input(name).onchange = () => view.choose({ [name]: input(name).checked, ...(name === 'loads' ? { loadCase: someCase() } : {}) });
  }
  input('limit').onchange = () => view.choose({ limit: input('limit').valueAsNumber > 0 ? input('limit').valueAsNumber : undefined });
  input('deform').oninput = () => view.choose({ deform: input('deform').valueAsNumber, loadCase: someCase() });
  input('cutShare').oninput = () => view.choose({ cutShare: input('cutShare').valueAsNumber });
  restore.onclick = () => view.choose(SHOW_ALL);

  function show() {
    const { choices, scale } = view.look;
    select('case').value = choices.loadCase ? keyOf(choices.loadCase) : '';
    for (const name of /** @type {const} */ (['field', 'face', 'cutAxis'])) select(name).value = choices[name];
    for (const name of switches) input(name).checked = choices[name];
    for (const name of /** @type {const} */ (['deform', 'cutShare'])) input(name).valueAsNumber = choices[name];
    input('limit').value = String(scale.limit ?? '');
    input('limit').disabled = choices.field === 'part' || choices.field === 'quality';
    input('overOnly').disabled = scale.limit === undefined;
    input('loads').disabled = input('supports').disabled = cases.length === 0;
    input('deform').disabled = input('animate').disabled = !someCase()?.moves;
    input('cutShare').disabled = !choices.cutAxis;
    select('face').disabled = choices.field !== 'von_mises';
    restore.hidden = choices.hidden.size + choices.ghosts.size === 0 && !choices.cutaway;
  }

  view.addEventListener('change', show);
  show();
  addViewButtons(view);
}

/** @param {LoadCase} loadCase */
function keyOf({ id, mode }) {
  return mode ? `${id}.${mode}` : String(id);
}

/** @param {View} view */
function addViewButtons(view) {
  const fit = (/** @type {string} */ name = '') => {
    const { hidden, ghosts } = view.choices;
    view.choose({ cutaway: undefined });
    view.flyTo(fittedTo(view, (section) => !hidden.has(section) && !ghosts.has(section), VIEWS[name]));
  };
  const save = () => {
    const picture = make('canvas');
    view.drawStill(picture, view.look, view.camera, 2);
    make('a', { href: picture.toDataURL(), download: `${document.title}.png` }).click();
  };
  for (const button of find('.views', HTMLElement, view.box).querySelectorAll('button')) {
    button.onclick = { peak: () => showPeak(view), save }[button.dataset.action ?? ''] ?? (() => fit(button.dataset.view));
  }
}
