import type { Protocol, State } from "../messages";

export type Request = Protocol["to_station"];

const RETRY_MS = 1000;

/** The socket to the station. It reconnects for as long as the page is open. */
export class Link {
  /** The newest slider frame. Read once a screen frame, so it never causes a render. */
  levels: readonly number[] = [];
  private socket: WebSocket | null = null;
  /** A press made before the socket opened still counts, but not one made during an outage. */
  private early: Request[] | null = [];

  constructor(private readonly onState: (state: State | null) => void) {
    this.connect();
  }

  send(request: Request): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(request));
    else this.early?.push(request);
  }

  private connect(): void {
    this.socket = new WebSocket(`ws://${location.host}/play/socket`);
    this.socket.onopen = () => {
      for (const request of this.early ?? []) this.send(request);
      this.early = null;
    };
    this.socket.onmessage = (event: MessageEvent<string>) => this.receive(JSON.parse(event.data));
    this.socket.onclose = () => {
      this.levels = [];
      this.early = null;
      this.onState(null);
      setTimeout(() => this.connect(), RETRY_MS);
    };
  }

  private receive(message: Protocol["to_page"]): void {
    if (message.type === "levels") this.levels = message.values;
    else if (message.type === "state") this.onState(message);
    else console.error(message.message);
  }
}
