import { expect } from 'chai';
import { make, QLabel, QSize, QUiLoader, registerBinding, state, widget } from 'cutelit';
import {
  bool,
  declareClass,
  defineElement,
  flags,
  formControl,
  geometric,
  icon,
  int,
  keySequence,
  oneOf,
  property,
  QWidget,
  readOnly,
  real,
  signal,
  text,
} from 'cutelit/authoring';
import { key } from '../support/input.js';
import { embed, mount, owned, reportedErrors } from '../support/page.js';
import { Rating } from './examples/rating.ts';

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

const Shape = { Round: 0, Square: 1 };
const Edge = { Top: 1, Bottom: 2 };

class Badge extends QWidget {
  static {
    declareClass(this, 'Badge', {
      caption: text('none'),
      flat: bool(false, 'isFlat'),
      itemCount: int(),
      scale: real(1),
      shape: oneOf(Shape, Shape.Round),
      edges: flags(Edge),
      dotSize: geometric(QSize, new QSize(8, 8), 'a size'),
      picture: icon(),
      hotKey: keySequence(),
      words: property([], (value) => (Array.isArray(value) ? value : value.split(' '))),
      empty: readOnly('isEmpty'),
      countReached: signal(),
    });
  }

  get empty() {
    return !this.itemCount;
  }
}
defineElement('my-badge', Badge);

describe("a user's declaration gives", () => {
  it('attributes of each type', async () => {
    const $ = await mount(`<my-badge caption="New" flat item-count="3.7" scale="0.5" shape="square" edges="Top|Bottom"
      dot-size="4 6" picture="theme:edit-copy" hot-key="ctrl+k" words="a b"></my-badge>`);
    const badge = $('my-badge');
    expect([badge.caption, badge.isFlat(), badge.itemCount, badge.scale, badge.shape, badge.edges]).to.deep.equal([
      'New',
      true,
      3,
      0.5,
      1,
      3,
    ]);
    expect([
      badge.dotSize.height(),
      badge.picture.isNull(),
      `${badge.hotKey}`,
      badge.words,
      badge.isEmpty(),
    ]).to.deep.equal([6, false, 'Ctrl+K', ['a', 'b'], false]);
    badge.removeAttribute('caption');
    expect(badge.caption).to.equal('none');
  });

  it('errors that name the property', async () => {
    const errors = reportedErrors();
    await mount('<my-badge shape="oval"></my-badge>');
    expect(errors.join()).to.match(/<my-badge shape> Badge\.shape: .*Round, Square/);
    expect(() => owned(new Badge()).setItemCount('many')).to.throw('Badge.itemCount');
  });

  it('DOM events', () => {
    const [badge, details] = [embed(document.createElement('my-badge')), []];
    badge.addEventListener('count-reached', ({ detail }) => details.push(detail));
    badge.countReached.emit(3, 'more');
    expect(details).to.deep.equal([[3, 'more']]);
  });

  it('bindings, in both directions', async () => {
    registerBinding(Rating, { property: 'value', signal: 'valueChanged' });
    const Review = widget(
      class extends QWidget {
        stars = state(2);
        rating = make(Rating, { bind: 'stars' });
        badge = make(Badge, { bindProp: { itemCount: 'stars * 2' } });
        label = make(QLabel, { bind: '{badge.itemCount} points' });
      },
    );
    const review = embed(owned(new Review()));
    expect([review.rating.value, review.label.text]).to.deep.equal([2, '4 points']);
    review.rating.focus();
    await key('Right');
    expect([review.stars, review.label.text]).to.deep.equal([3, '6 points']);
  });

  it('style sheet selectors and qproperty', async () => {
    const parent = embed(owned(new QWidget()));
    const badge = new Badge(parent);
    badge.show();
    parent.styleSheet = `Badge { qproperty-caption: "Styled" }
      Badge[itemCount="3"] { color: rgb(1, 2, 3) }
      my-badge[shape="Square"][flat="true"] { color: rgb(4, 5, 6) }`;
    badge.itemCount = 3;
    await import('../../packages/kernel/style/engine.ts');
    await frame();
    expect([badge.caption, getComputedStyle(badge).color]).to.deep.equal(['Styled', 'rgb(1, 2, 3)']);
    Object.assign(badge, { shape: Shape.Square, flat: true });
    await frame();
    expect(getComputedStyle(badge).color).to.equal('rgb(4, 5, 6)');
  });

  it('properties and connections in a Designer form', () => {
    const loader = new QUiLoader();
    loader.registerCustomWidget(Badge);
    loader.registerCustomWidget(Rating);
    const form = owned(
      loader.load(`<ui version="4.0"><class>Form</class>
        <widget class="QWidget" name="Form">
          <widget class="Rating" name="rating"><property name="value"><number>2</number></property></widget>
          <widget class="Badge" name="badge">
            <property name="caption"><string>New</string></property>
            <property name="flat"><bool>true</bool></property>
            <property name="scale"><double>0.5</double></property>
            <property name="shape"><enum>Badge::Square</enum></property>
            <property name="edges"><set>Badge::Top|Badge::Bottom</set></property>
            <property name="dotSize" stdset="0"><size><width>4</width><height>6</height></size></property>
          </widget>
        </widget>
        <connections><connection>
          <sender>rating</sender><signal>valueChanged(int)</signal><receiver>badge</receiver><slot>setItemCount(int)</slot>
        </connection></connections></ui>`),
    );
    const [badge, rating] = [form.findChild(Badge), form.findChild(Rating)];
    expect(loader.warnings()).to.deep.equal([]);
    expect([
      rating.value,
      badge.caption,
      badge.flat,
      badge.scale,
      badge.shape,
      badge.edges,
      badge.dotSize.height(),
    ]).to.deep.equal([2, 'New', true, 0.5, 1, 3, 6]);
    rating.value = 4;
    expect(badge.itemCount).to.equal(4);
  });
});

describe("a user's form control", () => {
  it('decides which of its values counts as missing', async () => {
    class Amount extends formControl(QWidget) {
      static {
        declareClass(this, 'Amount', { value: int() });
      }

      formMissingCallback() {
        return this.value === 0;
      }
    }
    defineElement('my-amount', Amount);
    const $ = await mount('<form><my-amount name="amount" required></my-amount></form>');
    expect([new FormData($('form')).get('amount'), $('my-amount').validity.valueMissing]).to.deep.equal(['0', true]);
    $('my-amount').value = 1;
    expect($('form').checkValidity()).to.equal(true);
  });
});
