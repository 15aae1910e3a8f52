import { expect } from 'chai';
import fc from 'fast-check';
import { compile, sheetOf } from '../../packages/kernel/style/compile.ts';
import { parseStyleSheet } from '../../packages/kernel/style/parse.ts';
import { warnings } from '../support/page.js';

// As the Qt Style Sheets Reference lists them.
const SUB_CONTROLS =
  `add-line add-page branch chunk close-button corner down-arrow down-button drop-down float-button groove
  indicator handle icon item left-arrow left-corner menu-arrow menu-button menu-indicator right-arrow pane right-corner
  scroller section separator sub-line sub-page tab tab-bar tear tearoff text title up-arrow up-button`.split(/\s+/);
const STATES =
  `active adjoins-item alternate bottom checked closable closed default disabled editable edit-focus enabled
  exclusive first flat floatable focus has-children has-siblings horizontal hover indeterminate last left maximized middle
  minimized movable no-frame non-exclusive off on only-one open next-selected pressed previous-selected read-only right
  selected top unchecked vertical window`.split(/\s+/);
const DECLARATIONS = `accent-color: red; alternate-background-color: red; background: url(a.png) red repeat-x top left;
  background-attachment: fixed; background-clip: padding; background-origin: content; background-position: bottom left;
  background-repeat: repeat-xy; border: 1px dot-dash red; border-top: 1 solid; border-color: red blue;
  border-image: url(a.png) 1 2 3 4 stretch round; border-radius: 2px 3px; border-style: native; border-width: 1 2; bottom: 2;
  button-layout: 2; dialogbuttonbox-buttons-have-icons: 1; font: bold italic large "Times New Roman"; font-family: MS Shell Dlg 2;
  font-size: 9pt; font-style: oblique; font-weight: 600; gridline-color: gray; height: 1.5em; icon: url(a.png); icon-size: 16px;
  image: url(a.png); image-position: top right; left: -1ex; letter-spacing: 2; lineedit-password-character: 9679;
  lineedit-password-mask-delay: 500; margin: 1 2 3; max-height: 5; messagebox-text-interaction-flags: 5; min-width: 5; opacity: 223;
  outline: none; outline-color: red; outline-offset: 1; outline-radius: 2px; outline-style: dotted; padding: 1px 2px;
  paint-alternating-row-colors-for-empty-area: 1; placeholder-text-color: #800000ff; position: absolute;
  selection-background-color: palette(dark); selection-color: white; show-decoration-selected: 1; spacing: 10;
  subcontrol-origin: margin; subcontrol-position: right center; titlebar-show-tooltips-on-buttons: 0; titlebar-close-icon: none;
  widget-animation-duration: 100; text-align: bottom; text-decoration: underline; -qt-background-role: base;
  -qt-style-features: background-color`.split(/;\s+/);

describe('the parser of style sheets', () => {
  it("knows every name in Qt's reference", () => {
    const seen = warnings();
    const selectors = [...SUB_CONTROLS.map((name) => `QWidget::${name}`), ...STATES.map((name) => `QWidget:!${name}`)];
    expect(parseStyleSheet(`${selectors.join()} { ${DECLARATIONS.join(';')} }`)).to.have.length(selectors.length);
    expect(seen).to.eql([]);
  });

  it('reads a sheet the same, whatever its spaces, comments and line ends', () => {
    const read = (text) =>
      parseStyleSheet(text).map(({ longhands, selector }) => [longhands, selector.subControl, selector.states]);
    const gap = fc.constantFrom(' ', '\t', '\r\n', '\r', '\u00a0', ' /* } " */ ');
    const isSame = (declarations, space) => {
      const text = `QSlider::handle:hover , QLabel { ${declarations.join(' ; ')} ; }`;
      expect(read(`\ufeff${text.replace(/"[^"]*"| /g, (all) => (all === ' ' ? space : all))}`)).to.eql(read(text));
    };
    fc.assert(fc.property(fc.subarray(DECLARATIONS, { maxLength: 6 }), gap, isSame), { seed: 1, numRuns: 100 });
  });

  it('keeps any value inside its rule', () => {
    warnings();
    const name = fc.constantFrom('--x', 'content', ...DECLARATIONS.map((each) => each.split(':')[0]));
    const piece = fc.constantFrom(
      ...'()"\'\\,/&!- ',
      '"}"',
      '"&{"',
      '1',
      'px',
      'red',
      'url(',
      'var(--x)',
      'rgb(',
      'qlineargradient(',
      'stop:0 ',
      'solid',
    );
    const declaration = fc
      .tuple(name, fc.array(piece, { maxLength: 6 }))
      .map(([key, pieces]) => `${key}:${pieces.join('')}\n`);
    const staysInside = (declarations) => {
      const rules = parseStyleSheet(`* { ${declarations.join(';')} }`).concat(parseStyleSheet('::text { order: 7 }'));
      const matches = rules.map((rule) => ({ rule, conditions: [] }));
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(compile(matches, {}, sheetOf(matches, {}, { isVertical: false, stretches: [], detail: '' })));
      return [...sheet.cssRules].some(({ style }) => style?.order === '7');
    };
    fc.assert(fc.property(fc.array(declaration, { maxLength: 3 }), staysInside), { seed: 1, numRuns: 1000 });
  });
});
