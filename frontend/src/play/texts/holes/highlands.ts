export const highlands = [
  ["The Croft", "La Granja"],
  ["Standing Stones", "Los Menhires"],
  ["The Cairn", "La Cumbre"],
  ["The Viaduct", "El Expreso"],
  ["Stag's Crag", "El Ciervo"],
  ["Old Abbey", "La Abadía"],
  ["The Distillery", "La Destilería"],
  ["Eagle Ravine", "El Águila"],
  ["Castle Loch", "El Castillo"],
] as const;
