import { Icon } from "../art/icons";
import { useSoundBlocked } from "../audio/permission";
import { usePlay } from "../context";

/** Where the signal comes from, if not from the patient, and who is watching. */
export function Badges({ named }: { named?: boolean }) {
  const { state, texts } = usePlay();
  const watching = state.viewers.length > 0 && texts.told.watching(state.viewers.join(", "));
  return (
    <div class="badges">
      {state.origin !== "device" && <span class="badge">{texts.origins[state.origin]}</span>}
      {watching && (
        <span class="badge watching" role="img" aria-label={watching}>
          <Icon name="eye" />
          {named && <span>{watching}</span>}
        </span>
      )}
    </div>
  );
}

/** Asks for the touch that lets the browser speak. It is no button, so it never takes the key. */
export function SoundBlocked() {
  const { state, texts } = usePlay();
  const { speech, sounds, music, tone } = state.preferences;
  if (!useSoundBlocked() || !(speech || sounds || music || tone)) return null;
  return (
    <p class="sound-blocked" data-sound-blocked>
      <Icon name="touch" /> {texts.soundBlocked}
    </p>
  );
}
