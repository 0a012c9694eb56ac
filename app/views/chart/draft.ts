// The picture that is likely to be wanted next, painted out of sight. One serves all charts.
import { SceneCanvas } from 'konva/lib/Canvas';
import type { Context } from 'konva/lib/Context';
import { isEqual } from '../../core/base/equal';
import type { Emphasis, Scene } from './geometry/scene';
import { paintScene } from './sheet';

export interface Picture {
  readonly scene: Scene;
  readonly emphasis: Emphasis;
}

/** A canvas in device pixels, of which `scale` make one unit of the sheet. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly scale: number;
}

let canvas: SceneCanvas | null = null;
let draft: (Picture & { readonly pixels: Pixels }) | null = null;

/** It is in the page, where it takes the language's fonts as the chart's own canvas does. */
function hiddenCanvas(): SceneCanvas {
  const made = new SceneCanvas({ pixelRatio: 1 });
  made._canvas.style.display = 'none';
  for (const type of ['contextlost', 'contextrestored'])
    made._canvas.addEventListener(type, () => (draft = null));
  document.body.append(made._canvas);
  return made;
}

/** Without `pixels`, for a canvas like that of the last draft. */
export function paintDraft(picture: Picture, pixels = draft?.pixels): void {
  if (!pixels || holds(picture, pixels)) return;
  draft = null;
  canvas ??= hiddenCanvas();
  canvas.setSizeIfChanged(pixels.width, pixels.height);
  const pen = canvas.getContext();
  pen.clear();
  pen.save();
  pen.scale(pixels.scale, pixels.scale);
  paintScene(pen, picture.scene, picture.emphasis);
  pen.restore();
  // Chromium only records what is painted, until the pixels are asked for.
  void createImageBitmap(canvas._canvas).then((bitmap) => bitmap.close());
  draft = { ...picture, pixels };
}

const holds = ({ scene, emphasis }: Picture, pixels: Pixels): boolean =>
  draft?.scene === scene && isEqual([draft.emphasis, draft.pixels], [emphasis, pixels]);

/** Copies the draft if it is this picture, and paints it otherwise. */
export function paintPicture(pen: Context, picture: Picture, pixels: Pixels): void {
  if (!canvas || !holds(picture, pixels)) return paintScene(pen, picture.scene, picture.emphasis);
  pen.setTransform(1, 0, 0, 1, 0, 0);
  pen.drawImage(canvas._canvas, 0, 0);
}
