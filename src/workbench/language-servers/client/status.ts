import { type Composite, Icon, StyledText, SWT } from 'mullion';
import type { Editor } from '../../frame/editor';
import type { Notification } from '../../frame/notifications';
import type { Workbench } from '../../frame/workbench';
import { activeTextEditor } from '../../text-editor/text-editor';
import { explain } from './asking';
import type { Server } from './server';
import type { Servers } from './servers';

const QUOTED_CHARACTERS = 200;
const STATES = {
  starting: 'starting',
  running: '',
  silent: 'not answering',
  missing: 'not found',
  failed: 'stopped',
  stopped: 'stopped',
};

/** A tab with what a server has logged so far. */
export function createOutputEditor(parent: Composite, server: Server): Editor {
  const title = `${server.definition.title} output`;
  const text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
  text.getStyleContext().addClass('code');
  text.getAccessible().setName(title);
  text.setText(server.output);
  return { control: text, title, icon: Icon.named('terminal'), path: null, key: server.definition.name };
}

/** Tells the user how the servers are: quietly in the status bar, and with a message when one is in trouble. */
export class ServerStatus {
  readonly #workbench: Workbench;
  readonly #servers: Servers;

  constructor(workbench: Workbench, servers: Servers) {
    this.#workbench = workbench;
    this.#servers = servers;
    servers.started.listen((server) => server.health.watch(() => this.#tell(server)));
    servers.missed.listen((server) => this.#tell(server));
    const item = workbench.statusBar.add({ side: 'end', order: 60, command: 'languageServers.manage' });
    const update = (): void => item.set(...this.#describe());
    for (const signal of [servers.changed, workbench.editors.changed]) signal.listen(update);
    update();
  }

  /** Offers to trust the folder if that is what is lacking, and otherwise to restart a server or to see its output. */
  async manage(): Promise<void> {
    const { trust, picker, notifications } = this.#workbench;
    const document = activeTextEditor(this.#workbench)?.document;
    const obstacle = document && this.#servers.obstacleFor(document);
    if (obstacle === 'untrusted') return void (await trust.request(explain(obstacle, document!)));
    const items = this.#servers.all.flatMap((server) =>
      this.#actionsFor(server).map((action) => ({ ...action, label: `${server.definition.title}: ${action.title}` })),
    );
    if (obstacle) notifications.show({ severity: 'info', message: explain(obstacle, document) });
    else if (items.length === 0) notifications.show({ severity: 'info', message: 'No language server is running.' });
    if (items.length > 0) await (await picker.pick({ title: 'Language servers', items }))?.run();
  }

  #describe(): [text: string, toolTip?: string] {
    const document = activeTextEditor(this.#workbench)?.document;
    if (!document) return [''];
    const [obstacle, server] = [this.#servers.obstacleFor(document), this.#servers.candidateFor(document)];
    if (obstacle === 'untrusted') return ['Trust for Language Server', explain(obstacle, document)];
    if (obstacle === 'too large') return ['No Language Server', explain(obstacle, document)];
    if (obstacle || !server) return [''];
    const state = STATES[server.health.value.is] || server.progress.value;
    const { title } = server.definition;
    return [state ? `${title}: ${state}` : `${title} server`, 'Restart the language server, or show its output'];
  }

  #actionsFor(server: Server): NonNullable<Notification['actions']> {
    const restart = { title: 'Restart', run: () => this.#servers.restart([server]) };
    return server.output ? [restart, { title: 'Show Output', run: () => this.#showOutput(server) }] : [restart];
  }

  async #showOutput({ definition: { name: key } }: Server): Promise<void> {
    const { editors } = this.#workbench;
    await editors.close(editors.all.filter((editor) => editor.path === null && editor.key === key));
    await editors.openInput({ kind: 'language-server-output', path: null, key });
  }

  #tell(server: Server): void {
    const { notifications } = this.#workbench;
    const [health, { name, title, command, remedy }] = [server.health.value, server.definition];
    const topic = `language server ${name}`;
    const show = (severity: Notification['severity'], what: string): void =>
      notifications.show({
        severity,
        topic,
        actions: this.#actionsFor(server),
        message: `The ${title} language server ${what}`,
      });
    // The first line is the command.
    const lastLine = server.output.trimEnd().split('\n').slice(1).at(-1)?.slice(0, QUOTED_CHARACTERS);
    const lastWords = lastLine ? ` Its last output: ${lastLine}` : '';
    if (health.is === 'failed') show('error', `${health.cause}.${lastWords}`);
    else if (health.is === 'silent') show('warning', `does not answer. Wait for it, or restart it.${lastWords}`);
    else if (health.is !== 'missing') notifications.dismiss(topic);
    else
      show(
        'info',
        `was not found. ${remedy ?? `Install ${command?.[0]}, or correct the setting languageServers.servers.`}`,
      );
  }
}
