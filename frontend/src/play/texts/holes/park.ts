export const park = [
  ["Good Morning", "Buenos Días"],
  ["Lily Pond", "Los Nenúfares"],
  ["The Avenue", "La Alameda"],
  ["Great Oak", "El Roble"],
  ["The Folly", "El Templete"],
  ["Brookside", "El Arroyo"],
  ["Boating Lake", "El Lago"],
  ["Windmill", "El Molino"],
  ["Homeward", "A Casa"],
] as const;
