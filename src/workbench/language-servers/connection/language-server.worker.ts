import { serve } from '../../frame/workers';
import { type Client, Connection } from './connection';

const connection: Connection = new Connection(
  serve<Client>({
    receive: (bytes) => connection.receive(bytes),
    initialize: (greeting) => connection.initialize(greeting),
    configure: (settings) => connection.configure(settings),
    notify: (method, params) => connection.notify(method, params),
    filesChanged: (changes) => connection.filesChanged(changes),
    request: (id, method, params) => connection.request(id, method, params),
    cancel: (id) => connection.cancel(id),
    shutDown: () => connection.shutDown(),
  } satisfies Pick<Connection, keyof Connection>),
);
