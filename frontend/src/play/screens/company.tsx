import type { CompanyView, Preferences } from "../../messages";
import { usePlay } from "../context";
import { first } from "../one-key";
import { Button } from "../parts/button";
import { Head } from "../parts/head";
import { Sheet } from "../parts/sheet";
import { joined } from "../say";
import type { Companion } from "../tour-ids";

const CHOICES = ["rival", "partner", "ghost", "alone"] as const;
const ROLES = ["opponent", "partner"] as const;

/** Who plays with the patient: one from the game, a guest in the room, or nobody. */
export function Company({ close }: { close(): void }) {
  const { state, texts, station, still, prefer } = usePlay();
  const { company: words, guest: guestWords } = texts.tour;
  const event = state.session?.event ?? state.tour?.event;
  const company = event?.company;
  const hasGhost = state.tour?.bests.some(({ of }) => of === event?.course);
  const guest = company?.who === "guest" ? company : null;
  const member = company && !guest && company.who !== "ghost" ? company.who : null;
  const newest = state.tour?.weeks
    .slice(0, state.tour.week)
    .reverse()
    .find(({ rival }) => rival)?.rival;
  const character = member ?? newest ?? "greenkeeper";
  const faces: Record<Preferences["company"], (Companion | "player")[]> = {
    rival: [character],
    partner: ["player", character],
    ghost: ["ghost"],
    alone: ["player"],
  };
  const choose = (choice: Preferences["company"]) => {
    if (guest) station.send({ type: "invite", role: null });
    prefer({ company: choice });
    close();
  };
  // The page stays, since the guest has to read how to play.
  const invite = (role: CompanyView["role"]) => {
    station.send({ type: "invite", role });
    first()?.focus();
  };
  const how = still ? guestWords.howStill : guestWords.how;
  const given = guest?.given ? `${guestWords.gives(guest.given)}.` : "";
  return (
    <Sheet
      name="company"
      title={words.title}
      spoken={guest ? joined(given, how.replace("→", guestWords.arrow)) : words.title}
      close={close}
    >
      <div class="picks">
        {CHOICES.map((choice) => (
          <Button
            key={choice}
            look="tile"
            pressed={!guest && choice === state.preferences.company}
            onClick={() => choose(choice)}
          >
            <span class="heads">
              {faces[choice].map((who) => (
                <Head key={who} who={who} />
              ))}
            </span>
            {words.choices[choice][0]}{" "}
            <small>
              {choice === "ghost" && !hasGhost ? words.noGhost : words.choices[choice][1]}
            </small>
          </Button>
        ))}
      </div>
      <div class="picks guests">
        {ROLES.map((role) => (
          <Button key={role} pressed={guest?.role === role} onClick={() => invite(role)}>
            <span class="heads">
              {role === "partner" && <Head who="player" />}
              <Head who="guest" />
            </span>
            <span>
              {texts.names.companions.guest} <small>{guestWords.roles[role]}</small>
            </span>
          </Button>
        ))}
      </div>
      <p class="note" role="status">
        <span>
          <b>{given}</b> {guest ? how : guestWords.invite}
        </span>
      </p>
    </Sheet>
  );
}
