export const highlands = [
  ["The Croft", "La Granja"],
  ["Standing Stones", "Los Menhires"],
  ["The Falls", "La Cascada"],
  ["The Viaduct", "El Viaducto"],
  ["Stag's Crag", "El Ciervo"],
  ["The Cairn", "La Cumbre"],
  ["The Distillery", "La Destilería"],
  ["Old Abbey", "La Abadía"],
  ["Castle Loch", "El Castillo"],
] as const;
