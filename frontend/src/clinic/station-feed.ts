import { useEffect, useRef, useState } from "preact/hooks";
import type { Levels, Protocol, Scope, State } from "../messages";
import { socketAddress } from "../socket-address";
import { send } from "./requests";

const RETRY_MS = 2000;

/** The base address of one patient's API routes, and the CSRF token for posting to them. */
export interface PatientApi {
  address: string;
  csrf: string;
}

/** Follows a patient's station over the clinic's live socket, and posts commands to it. */
export function useStationFeed({ address, csrf }: PatientApi) {
  const [state, setState] = useState<State | "offline" | "connecting">("connecting");
  const [scope, setScope] = useState<Scope | null>(null);
  const [problem, setProblem] = useState("");
  const levels = useRef<Levels | null>(null);

  useEffect(() => {
    const connect = () => {
      const socket = new WebSocket(socketAddress(`${address}/live`));
      socket.onmessage = (event: MessageEvent<string>) => {
        const message: Protocol["to_therapist"] | { type: "offline" } = JSON.parse(event.data);
        if (message.type === "levels") levels.current = message;
        else if (message.type === "scope") setScope(message);
        else setState(message.type === "state" ? message : "offline");
      };
      socket.onclose = () => {
        setState("connecting");
        setTimeout(connect, RETRY_MS);
      };
    };
    connect();
  }, [address]);

  /** Resolves to whether the clinic accepted the command. */
  async function post(path: string, body: object): Promise<boolean> {
    const sent = await send(`${address}/${path}`, body, csrf);
    setProblem(sent.problem);
    return !sent.problem;
  }
  return { state, scope, levels, problem, post };
}
