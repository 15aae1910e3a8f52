import { QTreeView } from 'cutelit';
import 'cutelit/elements/line-edit';
import { Counter } from './counter.ts';
import setupUi from './form.ui';

const tree = new QTreeView();
tree.setModel([{ name: 'from a model' }]);
document.body.append(new Counter(), tree, setupUi().Form);
