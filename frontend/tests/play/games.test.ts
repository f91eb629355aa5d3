import { expect, test } from "vitest";
import { currentGame } from "../../src/play/games";
import { clubInHand } from "../../src/play/games/game";
import { dose, preferences, session, state } from "../builders";

const chose = (mode: "course" | "free") => preferences({ mode });

test("Start begins the chosen game, or the range where the prescription does not offer it", () => {
  expect(currentGame(state({ preferences: chose("course") }))).toBe("course");
  expect(currentGame(state({ preferences: chose("free") }))).toBe("range");
});

test("a session keeps its game though another is chosen meanwhile", () => {
  expect(currentGame(state({ preferences: chose("course"), session: session() }))).toBe("range");
});

test("the golfer holds the putter for a band, and otherwise the exercise's club", () => {
  const wedge = dose({ club: "wedge" });
  expect(clubInHand(state({ plan: [wedge] }))).toBe("wedge");
  expect(clubInHand(state({ session: session({ dose: wedge, task: "hold-band" }) }))).toBe(
    "putter",
  );
});
