// Pans and zooms the picture, by mouse, touch and keyboard.

import type { Point, Size } from "../layout.js";
import { MARGIN } from "../svg.js";

export const ZOOM_STEP = 1.4;

const SMALLEST_SCALE = 0.002;
const LARGEST_SCALE = 4;
const LARGEST_FITTED_SCALE = 1.25;
const PAN_STEP = 80;
/** A hand that clicks also moves a little. */
const CLICK_SLACK = 4;

export class Viewport {
  readonly content = document.createElementNS("http://www.w3.org/2000/svg", "g");
  size: Size = { width: 0, height: 0 };
  private x = 0;
  private y = 0;
  private scale = 1;
  private travelled = 0;
  private pressed: EventTarget | null = null;
  private readonly pointers = new Map<number, Point>();

  constructor(
    private readonly canvas: SVGSVGElement,
    onClick: (target: Element) => void,
  ) {
    canvas.append(this.content);
    canvas.onpointerdown = (event) => {
      if (event.button !== 0) return;
      if (this.pointers.size === 0) [this.travelled, this.pressed] = [0, event.target];
      this.pointers.set(event.pointerId, this.pointOf(event));
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => this.drag(event);
    canvas.onpointercancel = ({ pointerId }) => this.pointers.delete(pointerId);
    canvas.onpointerup = ({ pointerId }) => {
      const isClick = this.pointers.delete(pointerId) && this.travelled <= CLICK_SLACK;
      if (isClick && this.pressed instanceof Element) onClick(this.pressed);
    };
    canvas.onkeydown = (event) => this.press(event);
    canvas.addEventListener("wheel", (event) => this.roll(event), { passive: false });
  }

  fit(): void {
    const { width, height } = this.size;
    const room = this.canvas.getBoundingClientRect();
    const scale = Math.min(room.width / (width + 2 * MARGIN), room.height / (height + 2 * MARGIN));
    this.scale = Math.min(scale, LARGEST_FITTED_SCALE);
    this.centreOn([width / 2, height / 2]);
  }

  /** Comes close enough to read. */
  visit(point: Point): void {
    this.scale = Math.max(this.scale, 1);
    this.centreOn(point);
  }

  zoom(factor: number, [x, y] = this.middle()): void {
    const change = Math.min(Math.max(this.scale * factor, SMALLEST_SCALE), LARGEST_SCALE) / this.scale;
    this.scale *= change;
    this.moveTo(x - (x - this.x) * change, y - (y - this.y) * change);
  }

  private middle(): Point {
    const { width, height } = this.canvas.getBoundingClientRect();
    return [width / 2, height / 2];
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  private centreOn([x, y]: Point): void {
    const [middleX, middleY] = this.middle();
    this.moveTo(middleX - x * this.scale, middleY - y * this.scale);
  }

  private moveTo(x: number, y: number): void {
    [this.x, this.y] = [x, y];
    this.content.setAttribute("transform", `translate(${x} ${y}) scale(${this.scale})`);
  }

  private drag(event: PointerEvent): void {
    const last = this.pointers.get(event.pointerId);
    if (last === undefined) return;
    const now = this.pointOf(event);
    const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    this.pointers.set(event.pointerId, now);
    this.travelled += distance(now, last);
    const otherFinger = [...this.pointers.values()].find((point) => point !== now);
    if (otherFinger === undefined) this.moveTo(this.x + now[0] - last[0], this.y + now[1] - last[1]);
    else this.zoom(distance(now, otherFinger) / Math.max(distance(last, otherFinger), 1), otherFinger);
  }

  private roll(event: WheelEvent): void {
    event.preventDefault();
    const notches = event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 120 : 3);
    this.zoom(ZOOM_STEP ** -notches, this.pointOf(event));
  }

  private press(event: KeyboardEvent): void {
    const pan = (right: number, down: number) => () => this.moveTo(this.x - right * PAN_STEP, this.y - down * PAN_STEP);
    const moves: Record<string, () => void> = {
      ArrowLeft: pan(-1, 0),
      ArrowRight: pan(1, 0),
      ArrowUp: pan(0, -1),
      ArrowDown: pan(0, 1),
      "+": () => this.zoom(ZOOM_STEP),
      "=": () => this.zoom(ZOOM_STEP),
      "-": () => this.zoom(1 / ZOOM_STEP),
      "0": () => this.fit(),
    };
    const move = moves[event.key];
    if (move === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    move();
  }
}
