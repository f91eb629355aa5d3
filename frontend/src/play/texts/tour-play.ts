/** The words of playing the tour. Its names are in `tour-names.ts`. */
import type { EventView, MatchResult, Preferences, SessionView } from "../../messages";
import type { ChallengeId } from "../tour-ids";

/** What is written, in at most 6 words, and what the voice says. */
type Line = [written: string, spoken: string];
type Role = MatchResult["role"];
type Verdicts = Record<Role, Record<MatchResult["verdict"], Line>>;
const plural = (n: number, word: string) => `${n} ${word}${n === 1 ? "" : "s"}`;

export const en = {
  map: "Map",
  clubhouse: "Clubhouse",
  week: (n: number) => `Week ${n}`,
  season: (n: number) => `Season ${n}`,
  newThisWeek: "New this week:",
  nextWeek: "Next week:",
  nextUp: "Next:",
  newSeason: "A new season",
  cup: "The cup",
  final: "The final",
  forCup: "For the cup",
  handicap: "Handicap",
  games: {
    button: "Games",
    title: "Which game?",
    about: {
      tour: "Six courses, with company",
      range: "Hit it far",
      course: "Nine quiet holes",
      free: "Your moves, in any order",
    } satisfies Record<SessionView["game"], string>,
  },
  /** The voice names the shot ahead of the exercise's cue. */
  shots: {
    drive: "Drive.",
    approach: "Approach.",
    bunker: "Bunker shot.",
    putt: "Putt.",
  } satisfies Record<EventView["shot"], string>,
  tasks: {
    gold: ["Gold line: short cut.", "The gold line wins a short cut."] as Line,
    band: ["Approach. Hold in the band.", "Approach. Find the band, and hold there."] as Line,
    bunker: ["Bunker. Hold longer.", "Bunker shot. Hold for longer."] as Line,
    putt: ["Putt. Hold in the band.", "Putt gently. Hold in the band."] as Line,
  },
  wind: {
    name: "Wind",
    hint: (muscle: string): Line => [
      `Wind: ${muscle.toLowerCase()} quiet.`,
      `Wind. Keep your ${muscle.toLowerCase()} quiet, and it drops.`,
    ],
  },
  longHold: "Longer hold",
  shortCut: ["Short cut!", "Over the gold line. A short cut!"] as Line,
  laidUp: ["The safe way round.", "You took the safe way round."] as Line,
  tapIn: "Tap-in.",
  holed: "In the cup!",
  toPar: (over: number) =>
    over ? `${Math.abs(over)} ${over < 0 ? "under" : "over"} par` : "Level par",
  /** With the score to par before it, what is written has at most 3 words. */
  verdicts: {
    opponent: {
      won: ["You win!", "You win the match!"],
      tied: ["A tie!", "The match is a tie. Well played!"],
      lost: ["Good match!", "A good match. Well played!"],
    },
    partner: {
      won: ["Your team wins!", "You beat the target together!"],
      tied: ["Target met!", "You met the target together!"],
      lost: ["Good teamwork!", "Good teamwork. Well played!"],
    },
  } satisfies Verdicts as Verdicts,
  cupWon: ["Cup won!", "The cup is yours!"] as Line,
  record: "New best!",
  wellPlayed: "Well played!",
  trophy: "A new trophy!",
  promoted: ["You are promoted!", "You are promoted to the next tees. Congratulations!"] as Line,
  challenge: {
    rules: {
      "longest-drive": "Your longest ball counts.",
      "target-greens": "Nearer the flag scores more.",
      "putting-ladder": "Hole a putt, and step back.",
      bucket: "Swing with the beat, if you like.",
    } satisfies Record<ChallengeId, string>,
    balls: (n: number) => plural(n, "ball"),
    left: (n: number) => `${plural(n, "ball")} left`,
    points: (n: number) => plural(n, "point"),
    best: "Best",
    beat: "The beat",
    onBeat: "On the beat!",
  },
  company: {
    button: "Company",
    title: "Who plays with you?",
    choices: {
      rival: ["A rival", "From the club"],
      ghost: ["Earlier you", "Your own shots"],
      partner: ["A partner", "On your side"],
      alone: ["Alone", "At your ease"],
    } satisfies Record<Preferences["company"], [name: string, about: string]>,
    roles: { opponent: "Your rival", partner: "Your partner" } satisfies Record<Role, string>,
    noGhost: "After one round",
    target: "Target",
    level: "All square",
    leads: (who: string, strokes: number) => `${who}: ${strokes} ahead`,
  },
  guest: {
    roles: { opponent: "Against you", partner: "On your side" } satisfies Record<Role, string>,
    invite: "Someone in the room can play too.",
    how: "Guest: press →, or touch your picture. Press again at the gold.",
    howStill: "Guest: press →, or touch your picture. Count 2 seconds, and press again.",
    /** A voice skips the arrow, or gives its Unicode name. */
    arrow: "the right arrow",
    gives: (strokes: number) => `You get ${plural(strokes, "shot")}`,
    given: (strokes: number) => `${plural(strokes, "shot")} given`,
    turn: "Guest's turn",
    waits: "The guest waits",
  },
  summary: { golf: "My golf", exercise: "My exercise", trophies: "New trophies" },
};

export const es: typeof en = {
  map: "Mapa",
  clubhouse: "Club",
  week: (n) => `Semana ${n}`,
  season: (n) => `Temporada ${n}`,
  newThisWeek: "Novedad:",
  nextWeek: "Próxima semana:",
  nextUp: "Después:",
  newSeason: "Nueva temporada",
  cup: "La copa",
  final: "La final",
  forCup: "Por la copa",
  handicap: "Hándicap",
  games: {
    button: "Juegos",
    title: "¿A qué jugamos?",
    about: {
      tour: "Seis campos, con compañía",
      range: "Llegue lejos",
      course: "Nueve hoyos tranquilos",
      free: "Sus ejercicios, en cualquier orden",
    },
  },
  shots: { drive: "Salida.", approach: "A la bandera.", bunker: "Desde la arena.", putt: "Putt." },
  tasks: {
    gold: ["Línea dorada: atajo.", "La línea dorada gana un atajo."],
    band: ["Busque la franja. Mantenga.", "A la bandera. Busque la franja y mantenga."],
    bunker: ["Arena. Mantenga más.", "Desde la arena. Mantenga más tiempo."],
    putt: ["Putt. Mantenga en la franja.", "Putt suave. Mantenga en la franja."],
  },
  wind: {
    name: "Viento",
    hint: (muscle) => [
      `Viento: ${muscle.toLowerCase()}, calma.`,
      `Hay viento. ${muscle}: en calma, y el viento baja.`,
    ],
  },
  longHold: "Mantenga más",
  shortCut: ["¡Atajo!", "Pasó la línea dorada. ¡Un atajo!"],
  laidUp: ["Por el camino seguro.", "Fue por el camino seguro."],
  tapIn: "Dada.",
  holed: "¡Dentro!",
  toPar: (over) => (over ? `${Math.abs(over)} ${over < 0 ? "bajo" : "sobre"} par` : "Al par"),
  verdicts: {
    opponent: {
      won: ["¡Gana usted!", "¡Usted gana el partido!"],
      tied: ["¡Empate!", "El partido acaba en empate. ¡Bien jugado!"],
      lost: ["¡Buen partido!", "Un buen partido. ¡Bien jugado!"],
    },
    partner: {
      won: ["¡Gana su equipo!", "¡Su equipo superó la meta!"],
      tied: ["¡Meta lograda!", "¡Su equipo logró la meta!"],
      lost: ["¡Buen equipo!", "Un buen equipo. ¡Bien jugado!"],
    },
  },
  cupWon: ["¡Copa ganada!", "¡La copa es suya!"],
  record: "¡Nuevo récord!",
  wellPlayed: "¡Bien jugado!",
  trophy: "¡Nuevo trofeo!",
  promoted: ["¡Sube de categoría!", "Sube a la siguiente salida. ¡Enhorabuena!"],
  challenge: {
    rules: {
      "longest-drive": "Cuenta su bola más larga.",
      "target-greens": "Cerca de la bandera, más puntos.",
      "putting-ladder": "Meta un putt, y un paso atrás.",
      bucket: "Siga el ritmo, si quiere.",
    },
    balls: (n) => plural(n, "bola"),
    left: (n) => `${n === 1 ? "Queda" : "Quedan"} ${plural(n, "bola")}`,
    points: (n) => plural(n, "punto"),
    best: "Récord",
    beat: "El ritmo",
    onBeat: "¡Buen ritmo!",
  },
  company: {
    button: "Compañía",
    title: "¿Con quién juega?",
    choices: {
      rival: ["Un rival", "Del club"],
      ghost: ["Usted antes", "Sus golpes"],
      partner: ["En pareja", "De su lado"],
      alone: ["A solas", "A su aire"],
    },
    roles: { opponent: "Su rival", partner: "En su equipo" },
    noGhost: "Tras una vuelta",
    target: "Meta",
    level: "Empate",
    leads: (who, strokes) => `${who}: ${strokes} por delante`,
  },
  guest: {
    roles: { opponent: "Contra usted", partner: "De su lado" },
    invite: "Quien esté con usted también puede jugar.",
    how: "Visita: pulse → o toque su imagen. Pulse otra vez en el dorado.",
    howStill: "Visita: pulse → o toque su imagen. Cuente 2 segundos y pulse otra vez.",
    arrow: "la flecha derecha",
    gives: (strokes) => `Recibe ${plural(strokes, "golpe")}`,
    given: (strokes) => `Recibió ${plural(strokes, "golpe")}`,
    turn: "Juega la visita",
    waits: "La visita espera",
  },
  summary: { golf: "Mi golf", exercise: "Mi ejercicio", trophies: "Nuevos trofeos" },
};
