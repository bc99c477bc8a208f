import { quantity } from './quantity.js';
import type { Kind } from '../reader.js';

/** Lengths in millimetres, from mixed units: `800 m`, `1.2 km`, `5 ft 11 in`. */
export const length: Kind = quantity({
  mile: 1609344,
  foot: 304.8,
  inch: 25.4,
  kilometer: 1e6,
  centimeter: 10,
  millimeter: 1,
  meter: 1000,
});

/** Weights in grams, from mixed units: `900 g`, `1.5 kg`, `2 lb`. */
export const mass: Kind = quantity(
  { pound: 453.592, ounce: 28.3495, kilogram: 1000, gram: 1 },
  { mg: 0.001, t: 1e6 },
);

/** Volumes in millilitres, from mixed units: `330 ml`, `1.5 l`. */
export const volume: Kind = quantity({ liter: 1000, milliliter: 1 }, { cl: 10 });
