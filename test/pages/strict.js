const problems = [];
addEventListener('securitypolicyviolation', (event) => problems.push(`${event.violatedDirective} ${event.sample}`));
addEventListener('error', (event) => problems.push(event.message));

const cutelit = await import('/dist/cutelit.js');
const { QLabel, QMessageBox, QPushButton, QTextEdit } = cutelit;

for (const type of Object.values(cutelit)) {
  const tag = type.prototype instanceof HTMLElement && customElements.getName(type);
  if (tag) document.body.append(document.createElement(tag));
}
const label = new QLabel('<b>Rich</b> <span style="color: red">text</span>', document.body);
const button = Object.assign(new QPushButton('Styled', document.body), { styleSheet: 'color: rgb(1, 2, 3)' });
new QTextEdit(document.body).setHtml('<p style="font-style: italic">More</p>');
const box = Object.assign(new QMessageBox(), { text: 'Hello', icon: QMessageBox.Icon.Information });
box.show();
frameElement.dispatchEvent(new CustomEvent('ready', { detail: { label, button, box, problems } }));
