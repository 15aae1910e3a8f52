import { declareClass } from '../../core/meta.js';
import * as Qt from '../../core/qt.js';
import { type Parent, QWidget } from '../kernel/widget.js';

/** A floating window, even where it has a parent. */
export class QDialog extends QWidget {
  static {
    declareClass(this, 'QDialog');
  }

  constructor(parent?: Parent, flags = 0) {
    super(parent, flags & Qt.WindowType.WindowType_Mask ? flags : flags | Qt.WindowType.Dialog);
  }
}
