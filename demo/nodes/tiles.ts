// A map made of 100,000 items, each of which can be selected and moved.
import {
  QBrush,
  QColor,
  QGraphicsItem,
  QGraphicsRectItem,
  QGraphicsScene,
  QPainter,
  QPen,
  QPixmap,
  QRectF,
  Qt,
} from 'cutelit';

const [COLUMNS, ROWS, PITCH] = [400, 250, 32];
export const TILE_COUNT = COLUMNS * ROWS;

const { ItemIsMovable, ItemIsSelectable } = QGraphicsItem.GraphicsItemFlag;
const TERRAIN = [
  ['Deep water', '#1f5c99'],
  ['Water', '#2f7cbd'],
  ['Shallows', '#62abd9'],
  ['Sand', '#e3d3a0'],
  ['Meadow', '#8fbf6b'],
  ['Forest', '#4f9457'],
  ['Rock', '#8a8577'],
  ['Snow', '#d9dee3'],
].map(([name, color]) => ({ name, brush: new QBrush(new QColor(color)) }));

function terrainAt(column: number, row: number): (typeof TERRAIN)[number] {
  let height = 0;
  for (let wave = 1; wave <= 16; wave *= 2) {
    const [x, y] = [(column * wave) / 31, (row * wave) / 27];
    height += (Math.sin(x + 1.7 * Math.sin(y * 0.7 + wave)) * Math.cos(y + wave + Math.sin(x * 0.6))) / wave ** 0.7;
  }
  return TERRAIN[Math.max(0, Math.min(TERRAIN.length - 1, Math.floor(3.4 + height * 2.8)))];
}

/** The tiles, and a picture of them as they began, which spares the overview from painting them all. */
export function createTiles(): [tiles: QGraphicsScene, picture: QGraphicsScene] {
  const [tiles, picture] = [new QGraphicsScene(0, 0, COLUMNS * PITCH, ROWS * PITCH), new QGraphicsScene()];
  const [square, noPen] = [new QRectF(1, 1, PITCH - 2, PITCH - 2), new QPen(Qt.PenStyle.NoPen)];
  const pixmap = new QPixmap(COLUMNS, ROWS);
  const painter = new QPainter(pixmap);
  for (let row = 0; row < ROWS; row++)
    for (let column = 0; column < COLUMNS; column++) {
      const { name, brush } = terrainAt(column, row);
      const tile = new QGraphicsRectItem(square);
      tile.setPen(noPen);
      tile.setBrush(brush);
      tile.setPos(column * PITCH, row * PITCH);
      tile.setFlags(ItemIsMovable | ItemIsSelectable);
      tile.setAccessibleName(name);
      tiles.addItem(tile);
      painter.fillRect(column, row, 1, 1, brush);
    }
  painter.end();
  picture.addPixmap(pixmap).setScale(PITCH);
  let raised: QGraphicsItem[] = [];
  tiles.selectionChanged.connect(() => {
    for (const tile of raised) tile.setZValue(1);
    raised = tiles.selectedItems();
    for (const tile of raised) tile.setZValue(2);
  });
  return [tiles, picture];
}
