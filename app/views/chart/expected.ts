// The chart that a new tab is expected to show.
import { isDrawnAlike } from '../../controllers/cases/open-case';
import type { Case } from '../../core/cases/case';
import { paintDraft } from './draft';
import { sceneOf, type Scene, type SceneView } from './geometry/scene';
import type { Look } from './look';

let expected: { readonly source: Case; readonly scene: Scene } | null = null;

/** Lays out and paints a case before its tab opens. */
export function expectChart(source: Case, look: Look): void {
  expected = { source, scene: sceneOf(source, look) };
  paintDraft({ scene: expected.scene, emphasis: { palaces: [], symbols: [], note: null } });
}

/** As `sceneOf`, but the expected chart has its scene already. */
export function tabScene(shown: Case, look: Look, view: SceneView): Scene {
  const isPlain = !view.turn && !view.laid;
  return isPlain && expected?.scene.look === look && isDrawnAlike(expected.source, shown)
    ? expected.scene
    : sceneOf(shown, look, view);
}
