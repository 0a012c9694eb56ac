import type { Scope } from '../../controllers/base/scope';

/** Runs `work` once the next frame is painted and the page has nothing else to do, if `scope` lasts. */
export function whenIdle(scope: Scope, work: () => void): void {
  let idle = 0;
  const frame = requestAnimationFrame(() => (idle = requestIdleCallback(work)));
  scope.add(() => {
    cancelAnimationFrame(frame);
    cancelIdleCallback(idle);
  });
}
