import { type Members, property } from '../core/members.js';
import { declareClass } from '../core/meta.js';
import type { QShowEvent } from '../dispatch/widget-events.js';
import { QSizePolicy } from '../widgets/kernel/size-policy.js';
import { QWidget } from '../widgets/kernel/widget.js';
import { checkRoot } from './survey.js';

const POLICY = new QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding);

const members = {
  /** The widget or element whose keys it is about: the whole page by default. As an attribute it is an id. */
  root: property<Element, Element | string>('' as never, (value) => {
    if (typeof value !== 'string') checkRoot(value, '');
    return value as Element;
  }),
};

export interface ToolWidget extends Members<typeof members> {}

/** A widget about the keys under some element. */
export abstract class ToolWidget extends QWidget {
  static {
    declareClass(this, 'QWidget', members);
  }

  #root: Element | string = '';

  get root(): Element {
    const root = this.#root;
    if (typeof root !== 'string') return root;
    const found = root
      ? ((this.getRootNode() as Partial<Document>).getElementById?.(root) ?? document.getElementById(root))
      : null;
    return found ?? document.body;
  }

  set root(root: Element | string | null) {
    this.#root = root ?? '';
    if (this.visible) this.refresh();
  }

  /** Reads the keys again. */
  abstract refresh(): void;

  override showEvent(_event: QShowEvent): void {
    this.refresh();
  }

  /** @internal */
  override _defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }
}
