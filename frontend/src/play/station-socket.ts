import type { Levels, Protocol, State } from "../messages";
import { socketAddress } from "../socket-address";

export type Request = Protocol["to_station"];

const RETRY_MS = 1000;
const AT_REST: Levels = { type: "levels", values: [], effort: 0, active: false, held: 0, calm: 0 };

interface Listeners {
  /** Null while the station cannot be reached. */
  onState(state: State | null): void;
  onButton(down: boolean): void;
}

/** The socket to the station. It reconnects for as long as the page is open. */
export class StationSocket {
  /** The newest slider frame. Read once a screen frame, so it never causes a render. */
  levels = AT_REST;
  private readonly watchers = new Set<(levels: Levels) => void>();
  private frameAsked = false;
  private socket: WebSocket | null = null;
  /** A press made before the socket opened still counts, but not one made during an outage. */
  private early: Request[] | null = [];

  constructor(private readonly listeners: Listeners) {
    this.connect();
    document.addEventListener("visibilitychange", () => this.reportSight());
  }

  send(request: Request): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(request));
    else this.early?.push(request);
  }

  /** Calls `watcher` in each screen frame that has new levels. Returns the way to stop. */
  watchLevels(watcher: (levels: Levels) => void): () => void {
    this.watchers.add(watcher);
    this.askForFrame();
    return () => void this.watchers.delete(watcher);
  }

  private setLevels(levels: Levels): void {
    this.levels = levels;
    if (this.watchers.size) this.askForFrame();
  }

  private askForFrame(): void {
    if (this.frameAsked) return;
    this.frameAsked = true;
    requestAnimationFrame(() => {
      this.frameAsked = false;
      for (const watcher of this.watchers) watcher(this.levels);
    });
  }

  private reportSight(): void {
    this.send({ type: "seen", visible: document.visibilityState === "visible" });
  }

  private connect(): void {
    this.socket = new WebSocket(socketAddress("/play/socket"));
    this.socket.onopen = () => {
      for (const request of this.early ?? []) this.send(request);
      this.early = null;
      this.reportSight();
    };
    this.socket.onmessage = (event: MessageEvent<string>) => this.receive(JSON.parse(event.data));
    this.socket.onclose = () => {
      this.setLevels(AT_REST);
      this.early = null;
      this.listeners.onState(null);
      setTimeout(() => this.connect(), RETRY_MS);
    };
  }

  private receive(message: Protocol["to_page"]): void {
    if (message.type === "levels") this.setLevels(message);
    else if (message.type === "button") this.listeners.onButton(message.down);
    else if (message.type === "error") console.error(message.message);
    else {
      const { session } = message;
      if (!session || session.pause || session.summary) this.setLevels(AT_REST);
      this.listeners.onState(message);
    }
  }
}
