import { type Members, property } from '../core/members.js';
import { declareBuiltIn } from '../core/meta.js';
import type { QShowEvent } from '../dispatch/events/widget-events.js';
import { QSizePolicy } from '../kernel/geometry/size-policy.js';
import { QWidget } from '../kernel/widget.js';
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
    declareBuiltIn(this, 'QWidget', members);
  }

  static override defaultSizePolicy(): QSizePolicy {
    return POLICY;
  }

  #root: Element | string = '';

  /** The element whose keys it lists. By default the whole page. */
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
}
