export const links = [
  ["Sea Stacks", "Los Farallones"],
  ["Beach Huts", "Las Casetas"],
  ["Sea Arch", "Arco Marino"],
  ["The Wreck", "El Naufragio"],
  ["The Priory", "El Priorato"],
  ["The Lifeboat", "El Salvamento"],
  ["The Harbour", "El Puerto"],
  ["Tall Ship", "El Velero"],
  ["The Lighthouse", "El Faro"],
] as const;
