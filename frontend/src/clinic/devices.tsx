import { useState } from "preact/hooks";
import { Input, Select } from "./controls";

/** Each row holds the start of a device's source spec, its name, and an example of the rest. */
const DEVICES = [
  ["nidaq:", "National Instruments card", "Dev1, or Dev1,Dev2"],
  ["serial:", "Arduino or MyoWare board", "COM3 or /dev/ttyACM0"],
  ["brainflow:cyton,port=", "OpenBCI Cyton", "COM3 or /dev/ttyUSB0"],
  ["brainflow:cyton-daisy,port=", "OpenBCI Cyton with Daisy", "COM3 or /dev/ttyUSB0"],
  ["brainflow:ganglion,port=", "OpenBCI Ganglion", "COM3 or /dev/ttyACM0"],
  ["brainflow:", "Another BrainFlow board", "synthetic"],
  ["lsl:", "Lab Streaming Layer", "The stream's name"],
  ["sim:", "Simulator", "patient=weak"],
] as const;
const ENVELOPE = ",envelope=yes";

interface Props {
  source: string;
  ports: Record<string, string>;
  connect(source: string): void;
}

export function DeviceChoice({ source, ports, connect }: Props) {
  const spec = source.includes(":") ? source : `${source}:`;
  const known = DEVICES.find(([start]) => spec.startsWith(start))?.[0];
  const [start, setStart] = useState(known ?? (Object.keys(ports).length ? "serial:" : "nidaq:"));
  const [rest, setRest] = useState(known ? spec.slice(known.length).replace(ENVELOPE, "") : "");
  const [enveloped, setEnveloped] = useState(spec.includes(ENVELOPE));
  const mayEnvelop = start === "serial:" || start === "lsl:";
  const needsPort = start === "serial:" || start.endsWith("=");
  const [onlyPort] = Object.keys(ports).length === 1 ? Object.keys(ports) : [];

  function submit(event: Event) {
    event.preventDefault();
    const own = rest.trim() || (start.endsWith("=") && onlyPort) || "";
    connect(`${start}${own}${mayEnvelop && enveloped ? ENVELOPE : ""}`.replace(/:$/, ""));
  }
  return (
    <form class="card" onSubmit={submit}>
      <h2>1. The device</h2>
      <div class="fields">
        <Select
          label="Device"
          value={start}
          set={(chosen) => {
            setStart(chosen);
            setRest("");
          }}
          options={DEVICES.map(([each, words]) => [each, words] as const)}
        />
        <Input
          label="Which one, if there are several"
          value={rest}
          set={setRest}
          hint={DEVICES.find(([each]) => each === start)?.[2]}
        />
        <button type="submit" class="primary">
          Connect
        </button>
        {mayEnvelop && (
          <label class="switch">
            <input type="checkbox" checked={enveloped} onChange={() => setEnveloped(!enveloped)} />{" "}
            It sends a smoothed signal, such as the ENV output of a MyoWare
          </label>
        )}
      </div>
      {needsPort && (
        <p class="note">
          Ports:{" "}
          {Object.entries(ports)
            .map(([name, about]) => `${name} (${about})`)
            .join(", ") || "none was found on USB. Plug the board in, and reload this page."}
        </p>
      )}
    </form>
  );
}
