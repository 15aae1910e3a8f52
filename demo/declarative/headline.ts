import { make, ModelWidget, QLineEdit, QPushButton, widget } from 'cutelit';

@widget({ layout: 'grid', undoMax: 50, undoDebounceMs: 500 })
export default class Headline extends ModelWidget<{ words: string }> {
  override model = { words: 'Ferry on time' };

  words = make(QLineEdit, { grid: [0, 0, 1, 2], accessibleName: 'Headline' });
  back = make(QPushButton, 'Undo', {
    grid: [1, 0],
    clicked: () => this.undo('words'),
    bindProp: { enabled: "canUndo('words')" },
  });
  forward = make(QPushButton, 'Redo', {
    grid: [1, 1],
    clicked: () => this.redo('words'),
    bindProp: { enabled: "canRedo('words')" },
  });
}
