export const island = [
  ["Lantern Pier", "El Muelle"],
  ["The Banyan", "El Baniano"],
  ["Stilt Houses", "Los Palafitos"],
  ["Silver Falls", "Salto Plateado"],
  ["Rope Bridge", "Puente Colgante"],
  ["The Volcano", "El Volcán"],
  ["The Schooner", "La Goleta"],
  ["Turtle Beach", "Las Tortugas"],
  ["Moonlight", "La Luna"],
] as const;
