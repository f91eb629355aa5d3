/** Runs the scene on two canvases. The same code serves in the worker and on the page. */
import type { ShownShot } from "../shot-timing";
import { Director, type Stage } from "./director";
import type { Layout } from "./layout";
import type { Surface } from "./paint";
import { Painter } from "./painter";
import type { Look, Stance } from "./stance";

/** All that the page tells the scene. */
export type Command =
  | { type: "view"; layout: Layout; look: Look }
  | { type: "stance"; stance: Stance }
  | { type: "shot"; shown: ShownShot | null }
  | { type: "levels"; effort: number; active: boolean; calm: number };

export class Scene {
  private readonly director = new Director();
  private view: { layout: Layout; look: Look } | null = null;
  private painter: Painter | null = null;
  private stage: Stage | null = null;
  private waiting = false;

  constructor(
    private readonly land: Surface,
    private readonly patch: Surface,
    private readonly onStage: (stage: Stage) => void,
  ) {
    // A laptop that sleeps may lose every picture, and nothing else would paint them again.
    for (const canvas of [land, patch])
      canvas.addEventListener("contextrestored", () => this.repaint());
  }

  obey(command: Command): void {
    const { director } = this;
    if (command.type === "levels") director.follow(command.effort, command.active, command.calm);
    else if (command.type === "stance") director.stand(command.stance);
    else if (command.type === "shot") director.show(command.shown, nowS());
    else {
      this.view = command;
      director.still = command.look.still;
      this.repaint();
    }
    this.wake();
  }

  /** The painter is made at the next frame, so that a window being dragged paints once a frame. */
  private repaint(): void {
    this.painter = null;
    this.director.forget();
    this.wake();
  }

  private wake(): void {
    if (this.waiting) return;
    this.waiting = true;
    // Some browsers that can draw in a worker give it no animation frames.
    if (typeof requestAnimationFrame === "function") requestAnimationFrame(() => this.frame());
    else setTimeout(() => this.frame(), 1000 / 60);
  }

  private frame(): void {
    this.waiting = false;
    if (!this.view) return;
    this.painter ??= new Painter(this.land, this.patch, this.view.layout, this.view.look);
    if (this.director.frame(this.painter, nowS())) this.wake();
    if (this.director.stage === this.stage) return;
    this.stage = this.director.stage;
    this.onStage(this.stage);
  }
}

const nowS = () => performance.now() / 1000;
