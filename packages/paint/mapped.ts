/** The method by which a shape maps itself, so that QTransform need not import every kind of shape. */
export const mapped = Symbol('mapped');
