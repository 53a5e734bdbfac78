// A custom agent that asks the test what to do, so that each test can script it with a closure.
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

const call = { prompt: await text(process.stdin), cwd: process.cwd(), env: process.env };
request(process.argv[2], { method: 'POST' }, async (response) => {
  const { print, exitCode } = JSON.parse(await text(response));
  process.stdout.write(print);
  process.exitCode = exitCode;
}).end(JSON.stringify(call));
