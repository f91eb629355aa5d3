export const links = [
  ["Sea Stacks", "Los Farallones"],
  ["Beach Huts", "Las Casetas"],
  ["Sea Arch", "El Arco"],
  ["The Wreck", "El Naufragio"],
  ["The Chapel", "La Ermita"],
  ["Standing Stones", "Los Menhires"],
  ["The Harbour", "El Puerto"],
  ["Tall Ship", "El Velero"],
  ["The Lighthouse", "El Faro"],
] as const;
