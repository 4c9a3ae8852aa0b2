// A language server that does as its first argument says. It notes its process and what it hears in `heard.jsonl`,
// beside the folder that it serves. The second argument is JSON: the answers to give, by method. `{ inTurn }` lists several.
const { appendFileSync } = require('node:fs');

const [behaviour, json = '{}'] = process.argv.slice(2);
const answers = JSON.parse(json);
const note = (entry) => appendFileSync('../heard.jsonl', `${JSON.stringify(entry)}\n`);
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
const capabilities = {
  textDocumentSync: { openClose: true, change: 2, save: true },
  completionProvider: { triggerCharacters: ['.'], resolveProvider: true },
  hoverProvider: true,
  definitionProvider: true,
  renameProvider: true,
  documentFormattingProvider: true,
};

function send(message) {
  const body = JSON.stringify({ jsonrpc: '2.0', ...message });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

const publish = (uri, diagnostics, version) =>
  send({ method: 'textDocument/publishDiagnostics', params: { uri, diagnostics, version } });

const ON_OPEN = {
  dies() {
    process.stderr.write('out of cheese\n', () => process.exit(3));
  },
  babbles() {
    process.stdout.write('Hello there\r\n\r\n');
  },
  deaf() {
    process.stdin.pause();
    process.on('SIGTERM', () => {});
    setInterval(() => {}, 1000);
  },
  floods(uri) {
    for (let index = 0; index < 2000; index++) {
      send({ method: 'window/logMessage', params: { type: 4, message: 'x'.repeat(200) } });
      publish(uri, [{ range: range(0, 0, 1), message: `flood ${index}` }]);
    }
    const many = Array.from({ length: 5000 }, (_, line) => ({ range: range(line, 0, 1), message: 'many' }));
    publish(uri, [null, { message: 'no range' }, { range: range(-1, 0, 1), message: 'negative' }, ...many]);
  },
  chats(uri) {
    const watchers = [{ globPattern: '**/*.mod' }];
    const registrations = [{ id: 'w', method: 'workspace/didChangeWatchedFiles', registerOptions: { watchers } }];
    send({ id: 'watch', method: 'client/registerCapability', params: { registrations } });
    send({ id: 'ask', method: 'workspace/configuration', params: { items: [{ section: 'a.b' }, { section: 'c' }] } });
    send({ method: '$/progress', params: { token: 1, value: { kind: 'begin', title: 'Indexing', percentage: 40 } } });
    publish(uri, [{ range: range(0, 0, 1), message: 'current', severity: 2 }], 1);
    publish(uri, [{ range: range(0, 0, 1), message: 'outdated' }], 0);
  },
};

function handle(message) {
  const { id, method, params } = message;
  note(message);
  if (method === 'exit') process.exit(0);
  if (method === 'textDocument/didOpen') ON_OPEN[behaviour]?.(params.textDocument.uri);
  if (id === undefined || method === undefined) return;
  if (method === 'initialize') return void (behaviour === 'mute' || send({ id, result: { capabilities } }));
  if (behaviour === 'floods' && method === 'textDocument/completion')
    send({ id, result: Array.from({ length: 100_000 }, (_, index) => ({ label: `someName${index}` })) });
  else if (behaviour !== 'hangs') send({ id, result: answers[method]?.inTurn?.shift() ?? answers[method] ?? null });
}

let unread = Buffer.alloc(0);
process.stdin.on('data', (bytes) => {
  unread = Buffer.concat([unread, bytes]);
  for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1', 0, 40)));) {
    const end = header[0].length + Number(header[1]);
    if (unread.length < end) return;
    handle(JSON.parse(unread.toString('utf8', header[0].length, end)));
    unread = unread.subarray(end);
  }
});
note({ pid: process.pid });
