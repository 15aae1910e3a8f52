// The widgets at the two ends of a tab.
import { type CSSResultGroup, nothing } from 'lit';
import { addPart, describeObject, placeChild } from '../../authoring/api.js';
import { Qt } from '../../core/index.js';
import { declareBuiltIn } from '../../core/meta.js';
import { QWidget } from '../../kernel/index.js';
import { childElements, removeElement } from '../../util/dom.js';
import { wrong } from '../../util/errors.js';
import { QAbstractButton } from '../buttons/index.js';

export const ButtonPosition = { LeftSide: 0, RightSide: 1 } as const;
export type ButtonPosition = (typeof ButtonPosition)[keyof typeof ButtonPosition];

/** Stands in for a tab's drawn cross once a program asks for it. The bar's styles give it its look. */
class CloseButton extends QAbstractButton {
  static override styles: CSSResultGroup = [];

  static {
    declareBuiltIn(this, 'CloseButton');
  }

  protected override render(): unknown {
    return nothing;
  }
}

export class TabButtons {
  /** Whether the bar draws a cross at the right side. */
  drawsCross: boolean;
  /** By side, the element that holds the widget. */
  readonly holders: (HTMLElement | undefined)[] = [];
  readonly #widgets: (QWidget | null)[] = [];
  readonly #bar: QWidget;
  readonly #close: () => void;

  constructor(bar: QWidget, isClosable: boolean, close: () => void) {
    this.#bar = bar;
    this.#close = close;
    this.drawsCross = isClosable;
  }

  get(side: ButtonPosition): QWidget | null {
    if (side === ButtonPosition.RightSide && this.drawsCross) {
      const button = Object.assign(new CloseButton(), { part: 'close-button', ariaHidden: 'true' });
      button.focusPolicy = Qt.FocusPolicy.NoFocus;
      button.clicked.connect(() => this.#close());
      this.set(side, button);
    }
    return this.#held(side);
  }

  set(side: ButtonPosition, widget: QWidget | null): void {
    const where = `${describeObject(this.#bar)}.setTabButton()`;
    if (side !== 0 && side !== 1) wrong('LeftSide or RightSide', side, where);
    if (widget !== null && !(widget instanceof QWidget)) wrong('a widget or null', widget, where);
    const old = this.#held(side);
    if (side === ButtonPosition.RightSide) this.drawsCross = false;
    this.#widgets[side] = widget;
    this.#bar.requestUpdate();
    if (old !== widget) old?.hide();
    if (!widget) return;
    addPart(this.#bar, widget);
    // The holder has to be inside the bar for the widget to become its child. The template then moves it to the tab.
    this.holders[side] ??= this.#bar.renderRoot.appendChild(
      Object.assign(document.createElement('span'), { className: 'button' }),
    );
    placeChild(this.holders[side], widget);
    widget.show();
  }

  /** As in Qt, a widget on the right takes the place of the close button, and goes when the tabs stop being closable. */
  setClosable(isClosable: boolean): void {
    const right = this.#held(ButtonPosition.RightSide);
    this.drawsCross = isClosable && !right;
    if (isClosable) return;
    this.set(ButtonPosition.RightSide, null);
    right?.deleteLater();
  }

  /** The widgets stay the bar's children until they are deleted. Those that were replaced stay for good. */
  dispose(): void {
    this.holders.forEach((holder, side) => {
      const widget = this.#held(side);
      widget?.hide();
      widget?.deleteLater();
      for (const child of childElements(holder!)) addPart(this.#bar, child as QWidget);
      removeElement(holder!);
    });
  }

  #held(side: number): QWidget | null {
    const widget = this.#widgets[side];
    return widget && widget.parentNode === this.holders[side] ? widget : null;
  }
}
