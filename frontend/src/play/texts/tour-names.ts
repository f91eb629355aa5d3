/** What the tour's places, people and challenges are called. */
import type { ChallengeId, Companion, CourseId } from "../tour-ids";
import { holeName } from "./holes";

export const en = {
  courses: {
    park: "The Park",
    links: "Sea Cliffs",
    highlands: "The Highlands",
    canyon: "Red Canyon",
    alpine: "Alpine Valley",
    island: "The Island",
  } satisfies Record<CourseId, string>,
  hole: holeName(0),
  challenges: {
    "longest-drive": "Longest drive",
    "target-greens": "Target greens",
    "putting-ladder": "Putting ladder",
    bucket: "The bucket",
  } satisfies Record<ChallengeId, string>,
  companions: {
    greenkeeper: "Greenkeeper",
    captain: "Captain",
    caddie: "Caddie",
    professional: "Professional",
    secretary: "Secretary",
    starter: "Starter",
    champion: "Champion",
    ranger: "Ranger",
    steward: "Steward",
    architect: "Architect",
    ghost: "Earlier you",
    guest: "Guest",
  } satisfies Record<Companion, string>,
};

export const es: typeof en = {
  courses: {
    park: "El Parque",
    links: "Los Acantilados",
    highlands: "Tierras Altas",
    canyon: "Cañón Rojo",
    alpine: "Valle Alpino",
    island: "La Isla",
  },
  hole: holeName(1),
  challenges: {
    "longest-drive": "Golpe largo",
    "target-greens": "Las dianas",
    "putting-ladder": "La escalera",
    bucket: "El cubo",
  },
  companions: {
    greenkeeper: "Jardinero",
    captain: "Capitana",
    caddie: "Caddie",
    professional: "Profesional",
    secretary: "Secretario",
    starter: "Jueza",
    champion: "Campeona",
    ranger: "Guarda",
    steward: "Anfitrión",
    architect: "Arquitecta",
    ghost: "Usted antes",
    guest: "Visita",
  },
};
