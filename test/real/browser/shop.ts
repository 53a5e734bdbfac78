import { readFileSync } from 'node:fs';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { completed } from '../../harness/support/scripted-agent.ts';

// It reads its page once, so an edit shows only after a restart, and it leaves a log in the work tree.
const SERVER = `import { appendFileSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
const page = readFileSync('web/cart.html');
createServer(({ url }, response) => {
  appendFileSync('access.log', url + '\\n');
  if (url === '/prices') return response.end('[3, 4]');
  if (url === '/cart') return response.setHeader('content-type', 'text/html').end(page);
  response.writeHead(404).end('Not found');
}).listen(process.env.PORT, '127.0.0.1');
`;

export const SHOP = { 'server.mjs': SERVER, 'web/cart.html': '<h1>Cart</h1>\n' };

export const BROWSER = {
  start: 'node server.mjs',
  url: 'http://127.0.0.1:$PORT',
  files: ['web/**'],
  'settle-time': '0.3s',
};

const cart = (path) => `<h1>Cart</h1><p id="total"></p>
<script type="module">
  const prices = await (await fetch('${path}')).json();
  total.textContent = 'Total: ' + prices.reduce((sum, price) => sum + price);
</script>
`;

export const BROKEN = cart('/price');
export const MENDED = cart('/prices');

export const passed = (fields = {}) => ({
  status: 'passed',
  pagesTested: ['/cart'],
  checks: ['The total is 7.'],
  ...fields,
});

/** A scripted agent that writes this cart page, and then takes one of `turns` each time it is given the browser. */
export function cartAgent(page, ...turns) {
  return async (call) => {
    if (!call.prompt.includes('<finished-task>')) {
      call.write('web/cart.html', page);
      return completed({ summary: 'Show the total' });
    }
    const { url } = JSON.parse(readFileSync(call.env.MCP_CONFIG_PATH, 'utf8')).mcpServers.playwright;
    const client = new Client({ name: 'scripted', version: '1' });
    await client.connect(new StreamableHTTPClientTransport(new URL(url)));
    const use = async (name, input = {}) =>
      (await client.callTool({ name: `browser_${name}`, arguments: input })).content.map(({ text }) => text).join('\n');
    const inspect = async () =>
      [
        await use('snapshot'),
        await use('take_screenshot', { filename: 'x.png' }),
        await use('console_messages'),
      ].join();
    const visit = async (path, text) => {
      await use('navigate', { url: path });
      await use('wait_for', text ? { text } : { time: 0.5 });
      return inspect();
    };
    try {
      return await turns.shift()({ ...call, client, use, inspect, visit });
    } finally {
      await client.close();
    }
  };
}
