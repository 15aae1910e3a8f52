// How a QIcon holds a picture without importing the picture classes.
import type { Picture } from './picture.js';

export const iconPicture = Symbol('iconPicture');

export interface IconPicture {
  picture: Picture;
  /** False while it loads. */
  isNull(): boolean;
  toElement(): Element;
}
