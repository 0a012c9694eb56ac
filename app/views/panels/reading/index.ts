import type { Shell } from '../../shell/shell';
import { palaceActions } from '../../chart/menus';
import { warmUps } from '../../chart/warm-up';
import { builtAhead, followSubject } from '../../widgets/follow-case';
import { readingPanel } from './panel';
import { writeRule } from './rule-editor';
import { openRuleManager } from './rule-manager';

export function installReading(shell: Shell): void {
  const { app, dock } = shell;
  dock.register({
    id: 'reading',
    title: 'reading.title',
    side: 'right',
    follows: true,
    mount(host, scope) {
      const build = builtAhead(app.casting.expected, scope, (open, inner) =>
        readingPanel(shell, open, inner),
      );
      followSubject(app.cases, host, scope, build);
    },
  });
  app.commands.add(
    {
      id: 'reading',
      label: 'reading.title',
      keys: ['Ctrl+U'],
      menu: ['annotate', 40],
      run: () => dock.show('reading'),
    },
    {
      id: 'writeRule',
      label: 'rules.writeCommand',
      keys: ['Ctrl+Shift+R'],
      menu: ['annotate', 40],
      run: () => writeRule(shell),
    },
    {
      id: 'manageRules',
      label: 'rules.manage',
      menu: ['annotate', 40],
      run: () => openRuleManager(shell),
    },
  );
  warmUps.push((open, host, scope) => host.append(readingPanel(shell, open, scope)));
  palaceActions.push(() => app.commands.item('writeRule'));
}
