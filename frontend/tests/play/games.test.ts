import { expect, test } from "vitest";
import { currentGame, GAMES } from "../../src/play/games";
import { dose, preferences, session, state } from "../builders";

const chose = (mode: "course" | "free") => preferences({ mode });

test("Start begins the chosen game, or the range where the prescription does not offer it", () => {
  expect(currentGame(state({ preferences: chose("course") }))).toBe("course");
  expect(currentGame(state({ preferences: chose("free") }))).toBe("range");
});

test("a session keeps its game though another is chosen meanwhile", () => {
  expect(currentGame(state({ preferences: chose("course"), session: session() }))).toBe("range");
});

test("the golfer holds the putter on a green, and otherwise the exercise's club", () => {
  const onTee = state({ plan: [dose({ club: "wedge" })] });
  const onGreen = { ...onTee, round: { ...onTee.round, lie: "green" as const } };
  expect(GAMES.course.place(onTee).club).toBe("wedge");
  expect(GAMES.course.place(onGreen).club).toBe("putter");
  expect(GAMES.range.place(onGreen).club).toBe("wedge");
});
