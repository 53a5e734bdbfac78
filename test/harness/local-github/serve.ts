import { startGitHub } from './server.ts';

const github = await startGitHub();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void github.close());

const { apiUrl, graphqlUrl, serverUrl } = github;
console.log(JSON.stringify({ apiUrl, graphqlUrl, serverUrl }));
