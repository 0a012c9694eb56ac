import type { Context } from 'konva/lib/Context';
import { Konva } from 'konva/lib/Global';
import { Layer } from 'konva/lib/Layer';
import { Stage } from 'konva/lib/Stage';
import type { Scope } from '../../controllers/base/scope';
import type { Point } from '../../core/cases/case';
import { h } from '../widgets/dom';
import { paintDraft, paintPicture, type Picture, type Pixels } from './draft';
import { SHEET_SIZE } from './geometry/frame';
import type { Emphasis, Scene } from './geometry/scene';
import { sheetShape } from './sheet';

const PADDING = 4;

// Otherwise each change of size would be drawn once more in the next frame.
Konva.autoDrawEnabled = false;

interface Easel {
  readonly stage: Stage;
  readonly paper: Layer;
}

/** That of the last chart to go. The next is mostly of the same size, and saves making its pixels. */
let spare: Easel | null = null;

function newLayer(): Layer {
  const layer = new Layer({ listening: false });
  const scaleToDisplay = (): void => layer.getCanvas().setPixelRatio(devicePixelRatio);
  scaleToDisplay();
  // When the graphics driver is reset, as after sleep, a canvas comes back blank and unscaled.
  layer.getNativeCanvasElement().addEventListener('contextrestored', () => {
    scaleToDisplay();
    layer.batchDraw();
  });
  return layer;
}

function takeEasel(): Easel {
  const easel = spare ?? {
    stage: new Stage({ container: h('div', 'chart-stage'), width: 0, height: 0 }),
    paper: newLayer(),
  };
  if (!spare) easel.stage.add(easel.paper);
  spare = null;
  return easel;
}

function leaveEasel(easel: Easel): void {
  easel.paper.destroyChildren();
  easel.stage.container().remove();
  spare?.stage.destroy();
  spare = easel;
}

/** A chart that fills its element and stays sharp at any display scale. */
export class ChartCanvas {
  /** Give it a size; the chart is centred within. */
  readonly element = h('div', 'chart-canvas');
  private readonly stage: Stage;
  private readonly paper: Layer;
  private overlay: Layer | null = null;
  /** Until then the paper may hold another chart, and after its scope it is another's. */
  private isFitted = false;
  private fittedTo = '';
  private frame = 0;
  private shown: Picture | null = null;
  private paintOverlay: ((pen: Context) => void) | null = null;

  constructor(scope: Scope) {
    const easel = takeEasel();
    this.stage = easel.stage;
    this.paper = easel.paper;
    this.element.append(this.stage.container());
    this.paper.add(sheetShape((pen) => this.shown && paintPicture(pen, this.shown, this.pixels)));

    // Device pixels change with the element's size and with the display's scale alike.
    const observer = new ResizeObserver(() => this.isResized && this.fit());
    observer.observe(this.element, { box: 'device-pixel-content-box' });
    scope.add(() => {
      observer.disconnect();
      cancelAnimationFrame(this.frame);
      this.isFitted = false;
      this.overlay?.destroy();
      leaveEasel(easel);
    });
  }

  /** Screen pixels to one unit of the sheet. */
  get scale(): number {
    return this.stage.scaleX();
  }

  show(scene: Scene, emphasis: Emphasis = {}): void {
    this.shown = { scene, emphasis };
    if (!this.isFitted || this.frame) return;
    // What changes the chart may also bring a banner, and the chart is then painted at its new size.
    this.frame = requestAnimationFrame(() => {
      this.frame = 0;
      if (this.isResized) this.fit();
      else this.paper.draw();
    });
  }

  /** Paints out of sight what is likely to be shown next. */
  prepare(scene: Scene, emphasis: Emphasis): void {
    if (this.isFitted) paintDraft({ scene, emphasis }, this.pixels);
  }

  /** Paints what follows the pointer, without redrawing the chart beneath. */
  showOverlay(paint: ((pen: Context) => void) | null): void {
    if (!paint && !this.paintOverlay) return;
    this.paintOverlay = paint;
    // It takes time to make, so a new chart comes without it.
    if (this.isFitted) (this.overlay ??= this.addOverlay()).batchDraw();
  }

  /** Chromium only records what is painted, until the pixels are asked for. */
  paintNow(): void {
    this.fit();
    if (this.isFitted) this.paper.getContext().getImageData(0, 0, 1, 1);
  }

  toSheet({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.stage.content.getBoundingClientRect();
    return { x: (clientX - left) / this.scale, y: (clientY - top) / this.scale };
  }

  toScreen({ x, y }: Point): Point {
    const { left, top } = this.stage.content.getBoundingClientRect();
    return { x: left + x * this.scale, y: top + y * this.scale };
  }

  private get size(): string {
    return [this.element.clientWidth, this.element.clientHeight, devicePixelRatio].join();
  }

  private get isResized(): boolean {
    return this.size !== this.fittedTo;
  }

  private get pixels(): Pixels {
    const { width, height, pixelRatio } = this.paper.getCanvas();
    return { width, height, scale: this.scale * pixelRatio };
  }

  private addOverlay(): Layer {
    const layer = newLayer().add(sheetShape((pen) => this.paintOverlay?.(pen)));
    this.stage.add(layer);
    return layer;
  }

  private fit(): void {
    const { clientWidth, clientHeight } = this.element;
    const scale = Math.min(
      (clientWidth - 2 * PADDING) / SHEET_SIZE.width,
      (clientHeight - 2 * PADDING) / SHEET_SIZE.height,
    );
    this.fittedTo = this.size;
    this.isFitted = scale >= 0.05;
    this.stage.container().hidden = !this.isFitted;
    if (!this.isFitted) return;
    const width = Math.round(SHEET_SIZE.width * scale);
    const height = Math.round(SHEET_SIZE.height * scale);
    // Konva reads the pixel ratio only once.
    for (const layer of this.stage.getLayers()) {
      const canvas = layer.getCanvas();
      if (canvas.getPixelRatio() !== devicePixelRatio) canvas.setPixelRatio(devicePixelRatio);
    }
    Object.assign(this.stage.container().style, {
      left: `${Math.round((clientWidth - width) / 2)}px`,
      top: `${Math.round((clientHeight - height) / 2)}px`,
    });
    // Konva redraws for the width and again for the height.
    this.paper.hide();
    this.stage.setAttrs({ scaleX: scale, scaleY: scale, width, height });
    this.paper.show();
    this.stage.draw();
  }
}
