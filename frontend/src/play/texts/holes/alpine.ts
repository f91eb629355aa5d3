export const alpine = [
  ["The Chapel", "La Ermita"],
  ["Red Train", "Tren Rojo"],
  ["The Falls", "La Cascada"],
  ["Cable Car", "El Teleférico"],
  ["High Hut", "El Refugio"],
  ["The Glacier", "El Glaciar"],
  ["Ibex Leap", "El Íbice"],
  ["Covered Bridge", "Puente Cubierto"],
  ["The Chalet", "El Chalé"],
] as const;
