import { once } from 'node:events';
import { createServer } from 'node:http';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

const TOOLS = ['peek', 'poke'].map((name) => ({ name, description: name, inputSchema: { type: 'object' } }));

/** As much of MCP as a CLI needs to call two tools. A notification gets no answer. */
function answer({ id, method, params }, call: (tool: string) => string) {
  if (id === undefined) return undefined;
  const serverInfo = { name: 'test', version: '1' };
  const result = {
    initialize: () => ({ protocolVersion: params.protocolVersion, capabilities: { tools: {} }, serverInfo }),
    ping: () => ({}),
    'tools/list': () => ({ tools: TOOLS }),
    'tools/call': () => ({ content: [{ type: 'text', text: call(params.name) }] }),
  }[method]?.();
  return JSON.stringify({
    jsonrpc: '2.0',
    id,
    ...(result ? { result } : { error: { code: -32601, message: method } }),
  });
}

/** A streamable HTTP server on loopback, which lists the calls that reached it. */
export async function startMcpServer({ onTestFinished }) {
  const calls: string[] = [];
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return response.writeHead(405).end();
    const reply = answer(JSON.parse(await text(request)), (tool) => `call ${calls.push(tool)} over HTTP`);
    response.writeHead(reply ? 200 : 202, { 'content-type': 'application/json' }).end(reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/mcp`, calls };
}

/** Starts this file as a server on standard input and output. Its tools answer with the variable SERVER_KEY. */
export const STDIO_SERVER = [process.execPath, import.meta.filename];

if (import.meta.main) {
  for await (const line of createInterface({ input: process.stdin })) {
    const reply = answer(JSON.parse(line), (tool) => `${tool} with ${process.env.SERVER_KEY}`);
    if (reply) console.log(reply);
  }
}
