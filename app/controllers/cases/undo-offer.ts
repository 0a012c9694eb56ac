import type { Notices } from '../base/notices';
import type { OpenCase } from './open-case';

/** Offers to undo a case's last edit, for as long as that is its last. */
export function offerToUndoEdit(notices: Notices, open: OpenCase, text: string): void {
  const offer = notices.offerUndo(text, () => open.undo());
  const stop = open.case.subscribe(() => {
    stop();
    notices.dismiss(offer);
  });
}
