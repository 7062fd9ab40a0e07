// A pino logger that hides secrets in all that apps log: requests, errors, cycles, maps and headers.
import { IncomingMessage, OutgoingMessage, type ServerResponse } from 'node:http';
import pino, { type DestinationStream, type Logger } from 'pino';
import stringify from 'safe-stable-stringify';
import { serializeError } from 'serialize-error';
import { dynamic, omit } from 'surepath';

// `dynamic`, because one list serves every type. axios keeps a request's body as text in `config.data`.
const SECRETS = dynamic([
  '**.password',
  '**.token',
  '**.headers.authorization',
  '**.headers.cookie',
  '**.headers.set-cookie',
  '**.rawHeaders',
  '**._header',
  '**.config.data',
]);

function toPlain(key: string, value: unknown): unknown {
  if (value instanceof Error) return serializeError(value);
  if (value instanceof IncomingMessage) return pino.stdSerializers.req(value);
  if (value instanceof OutgoingMessage) return pino.stdSerializers.res(value as ServerResponse);
  // JSON has no form for these.
  const plain =
    value instanceof Map || value instanceof Headers ? Object.fromEntries(value) : value;
  if (key !== 'headers' || typeof plain !== 'object' || !plain) return plain;
  return Object.fromEntries(
    Object.entries(plain).map(([name, text]) => [name.toLowerCase(), text]),
  );
}

const toData = (value: unknown): object => JSON.parse(stringify(value, toPlain) ?? 'null');
const redact = (value: unknown): unknown =>
  typeof value === 'object' ? omit(toData(value), SECRETS) : value;

export function createLogger(destination: DestinationStream): Logger {
  return pino(
    {
      // pino-http's serializer needs the response itself.
      formatters: { log: ({ res, ...entry }) => ({ res, ...toData(entry) }) },
      // pino's own serializer would drop an error's causes.
      serializers: { err: toData, req: toData, res: toData },
      hooks: {
        // What `%o` puts into the message is text afterwards.
        logMethod(values, method) {
          Reflect.apply(
            method,
            this,
            values.map((value, index) => (index ? redact(value) : value)),
          );
        },
        // The finished line, so that a child logger's bindings are searched too.
        streamWrite: (line) => `${JSON.stringify(redact(JSON.parse(line)))}\n`,
      },
    },
    destination,
  );
}
