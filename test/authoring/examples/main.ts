import { QStringListModel } from 'cutelit';
import './rating.js';
import { TileView } from './tile-view.js';

const view = document.querySelector('my-tile-view');
if (view instanceof TileView)
  view.setModel(new QStringListModel(Array.from({ length: 200 }, (_, row) => `Tile ${row}`)));
