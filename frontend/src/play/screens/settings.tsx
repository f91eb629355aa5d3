import type { Preferences } from "../../messages";
import type { IconName } from "../art/icons";
import { usePlay } from "../context";
import { Button } from "../parts/button";
import { Sheet } from "../parts/sheet";

const SWITCHES = [
  ["speech", "voice"],
  ["sounds", "speaker"],
  ["music", "music"],
  ["tone", "note"],
  ["larger_type", "type"],
  ["high_contrast", "contrast"],
  ["reduced_motion", "pause"],
  ["show_shape", "curve"],
] as const;
const NEXT_LAYOUT = { centre: "left", left: "right", right: "centre" } as const;

/** One button a setting, which steps through its values: few stops for someone with one key. */
export function Settings({ close }: { close(): void }) {
  const { state, texts, language, still, prefer } = usePlay();
  const { settings } = texts;
  const { layout, units } = state.preferences;
  const tile = (icon: IconName, name: string, value: string, change: Partial<Preferences>) => (
    <Button
      key={icon}
      icon={icon}
      look={value === settings.on ? "on" : ""}
      onClick={() => prefer(change)}
    >
      <span>
        <small>{name}</small> {value}
      </span>
    </Button>
  );
  return (
    <Sheet name="settings" title={texts.buttons.settings} close={close}>
      <div class="tiles">
        {tile("globe", settings.language, texts.language, {
          language: language === "en" ? "es" : "en",
        })}
        {tile("layout", settings.layout, settings.layouts[layout], { layout: NEXT_LAYOUT[layout] })}
        {tile("flag", settings.units, settings.unitNames[units], {
          units: units === "metres" ? "yards" : "metres",
        })}
        {SWITCHES.map(([key, icon]) => {
          const on = key === "reduced_motion" ? still : state.preferences[key];
          return tile(icon, settings[key], on ? settings.on : settings.off, { [key]: !on });
        })}
      </div>
    </Sheet>
  );
}
