import {
  AbstractMessageWriter,
  createConnection,
  StreamMessageReader,
  type Connection,
  type Message,
  type MessageWriter,
} from 'vscode-languageserver/node';

/** The library's writer waits for the event loop, which a check blocks, so it would send progress only afterwards. */
class ImmediateMessageWriter extends AbstractMessageWriter implements MessageWriter {
  write(message: Message): Promise<void> {
    const json = JSON.stringify(message);
    process.stdout.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
    return Promise.resolve();
  }

  end(): void {
    process.stdout.end();
  }
}

export function createStdioConnection(): Connection {
  return createConnection(new StreamMessageReader(process.stdin), new ImmediateMessageWriter());
}
