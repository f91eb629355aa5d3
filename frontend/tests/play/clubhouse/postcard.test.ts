import { expect, test } from "vitest";
import type { Postcard } from "../../../src/messages";
import { postcardContent } from "../../../src/play/clubhouse/postcard-content";
import { won } from "./season";

const CARD: Postcard = {
  week: 3,
  course: "links",
  holes: 18,
  best_round: 39,
  trophies: [won("cup", "park"), won("tees", 2)],
};

test("a postcard tells of the golf, and not of the tees that recovery has earned", () => {
  expect(postcardContent("es", CARD, "device")).toEqual({
    greeting: "Saludos desde",
    place: "Los Acantilados",
    week: "Semana 3",
    figures: [
      [18, "hoyos jugados"],
      [39, "mejor vuelta"],
    ],
    trophies: [won("cup", "park")],
    mark: null,
  });
});

test("golf that no patient played says so on the card", () => {
  expect(postcardContent("en", CARD, "simulated").mark).toBe("Simulated");
  expect(postcardContent("en", CARD, "replayed").mark).toBe("Replayed");
});

test("a week with nothing finished prints no nought", () => {
  expect(postcardContent("en", { ...CARD, holes: 0, best_round: null }, "device").figures).toEqual(
    [],
  );
});
