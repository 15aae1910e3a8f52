import {
  QCheckBox,
  QDialog,
  QDialogButtonBox,
  QLabel,
  QLineEdit,
  QTextDocument,
  QVBoxLayout,
  type QWidget,
} from 'cutelit';

export class FindDialog extends QDialog {
  readonly field = new QLineEdit();
  readonly #matchCase = new QCheckBox('Match &case');
  readonly #wholeWords = new QCheckBox('&Whole words');

  constructor(parent: QWidget) {
    super(parent);
    const { Ok, Cancel } = QDialogButtonBox.StandardButton;
    const label = new QLabel('&Text to find:');
    const buttons = new QDialogButtonBox(Ok | Cancel);
    const layout = new QVBoxLayout(this);
    this.windowTitle = 'Find';
    this.field.minimumWidth = 280;
    label.setBuddy(this.field);
    buttons.button(Ok)!.text = '&Find';
    buttons.accepted.connect(() => this.accept());
    buttons.rejected.connect(() => this.reject());
    for (const widget of [label, this.field, this.#matchCase, this.#wholeWords, buttons]) layout.addWidget(widget);
  }

  findFlags(): number {
    const { FindCaseSensitively, FindWholeWords } = QTextDocument.FindFlag;
    return (this.#matchCase.checked ? FindCaseSensitively : 0) | (this.#wholeWords.checked ? FindWholeWords : 0);
  }
}
