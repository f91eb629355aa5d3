import { useEffect, useRef, useState } from "preact/hooks";
import type { Begin, Frame, Opened, PlacementProtocol, Recorded } from "../../messages";
import { socketAddress } from "../../socket-address";

export const MAPS_A_SECOND = 10;
const LOST = "The connection to the clinic was lost. Press Start to try again.";

export interface CuedRun {
  opened: Opened;
  maps: Frame[];
  faults: NonNullable<Frame["faults"]>;
  live: boolean;
}

/** Collects the maps of a cued run, either live from the sensors or from a recording. */
export function useCuedRun(address: string) {
  const [run, setRun] = useState<CuedRun>();
  const [problem, setProblem] = useState("");
  const [busy, setBusy] = useState(false);
  const socket = useRef<WebSocket | null>(null);

  function end(cause = "") {
    if (socket.current) socket.current.onmessage = socket.current.onclose = null;
    socket.current?.close();
    socket.current = null;
    setBusy(false);
    setProblem(cause);
    setRun((now) => now && { ...now, live: false });
  }
  useEffect(() => end, []);

  function receive(message: PlacementProtocol["to_page"], begin: Begin) {
    if (message.type === "ready") socket.current?.send(JSON.stringify(begin));
    else if (message.type === "ended") end(message.problem);
    else if (message.type === "opened")
      setRun({ opened: message, maps: [], faults: {}, live: true });
    else
      setRun(
        (now) =>
          now && { ...now, maps: [...now.maps, message], faults: message.faults ?? now.faults },
      );
  }
  return {
    run,
    problem,
    busy,
    end,
    begin(begin: Omit<Begin, "type">) {
      end();
      setRun(undefined);
      setBusy(true);
      socket.current = new WebSocket(socketAddress(`${address}/placement`));
      socket.current.onmessage = (event: MessageEvent<string>) =>
        receive(JSON.parse(event.data), { type: "begin", ...begin });
      socket.current.onclose = () => end(LOST);
    },
    async load(reading: Promise<{ answer?: Recorded; problem: string }>) {
      end();
      setRun(undefined);
      setBusy(true);
      const { answer, problem } = await reading;
      end(problem);
      if (answer) setRun({ ...answer, faults: answer.maps[0]?.faults ?? {}, live: false });
    },
    overrule(faulty: Record<number, boolean>) {
      socket.current?.send(JSON.stringify({ type: "overrule", faulty }));
    },
  };
}
