// Geometry

// Colours, brushes and pens

// Pictures

// Fonts and the painter

export {};
