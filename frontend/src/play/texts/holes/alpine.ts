export const alpine = [
  ["The Chapel", "La Ermita"],
  ["The Falls", "La Cascada"],
  ["Red Train", "Tren Rojo"],
  ["Cable Car", "El Teleférico"],
  ["High Hut", "El Refugio"],
  ["The Glacier", "El Glaciar"],
  ["Ibex Leap", "El Íbice"],
  ["Covered Bridge", "Puente Cubierto"],
  ["The Chalet", "El Chalé"],
] as const;
