import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { Latest } from '../../../app/controllers/base/slices.ts';

describe('work of which only the latest run matters', () => {
  it('aborts a run when the next starts, or when it is stopped', () => {
    const latest = new Latest();
    const [first, second] = [latest.start(), latest.start()];
    expect([first.aborted, second.aborted]).to.deep.equal([true, false]);
    latest.stop();
    expect(second.aborted).to.equal(true);
  });

  it('keeps no hold on whoever stopped it', async () => {
    setFlagsFromString('--expose-gc');
    const latest = new Latest();
    latest.start();
    class Tab {
      close() {
        latest.stop();
        return this;
      }
    }
    const closed = new WeakRef(new Tab().close());
    await setImmediate();
    runInNewContext('gc')();
    expect(closed.deref()).to.equal(undefined);
    expect(latest.start().aborted).to.equal(false);
  });
});
