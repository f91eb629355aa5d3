export const canyon = [
  ["Mesa Top", "La Meseta"],
  ["Saguaro Trail", "Los Saguaros"],
  ["The Arch", "El Arco"],
  ["Balanced Rock", "El Peñasco"],
  ["The Hoodoos", "Las Agujas"],
  ["Trestle Bridge", "El Viaducto"],
  ["The Oasis", "El Oasis"],
  ["Silver Mine", "La Mina"],
  ["The Mission", "La Misión"],
] as const;
