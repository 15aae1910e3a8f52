// Made-up stock, the same on every visit.

export interface Entry {
  name: string;
  count?: number;
  price?: number;
  supplier?: string;
  children?: Entry[];
}

const TOWNS =
  'Aarhus Bergen Cádiz Dijon Essen Faro Ghent Hull Izmir Jena Kraków Lyon Malmö Nantes Oulu Porto Ravenna Split Tartu Utrecht'.split(
    ' ',
  );
const MATERIALS = 'Aluminium Brass Bronze Ceramic Copper Glass Nickel Nylon Oak Rubber Steel Titanium'.split(' ');
const PARTS =
  'anchor bearing bolt bracket bushing clamp coupling flange gasket gear hinge lever nozzle pulley rivet spring valve washer'.split(
    ' ',
  );
const SUPPLIERS = ['Northwind', 'Halden & Sons', 'Meridian', 'Okuda Works', 'Tessaro'];

let seed = 1;

function below(limit: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

const NAMES = MATERIALS.flatMap((material) =>
  PARTS.flatMap((part) => [4, 6, 8, 12, 20].map((size) => `${material} ${part} M${size}`)),
);

export function article(): Entry {
  return {
    name: NAMES[below(NAMES.length)],
    count: below(900),
    price: (20 + below(9000)) / 100,
    supplier: SUPPLIERS[below(SUPPLIERS.length)],
  };
}

/** 20 warehouses of 50 aisles of 1,000 articles. */
export function warehouses(): Entry[] {
  const aisle = (_: unknown, at: number): Entry => ({
    name: `Aisle ${`${at + 1}`.padStart(2, '0')}`,
    children: Array.from({ length: 1000 }, article),
  });
  return TOWNS.map((name) => ({ name, children: Array.from({ length: 50 }, aisle) }));
}
