import { expect, test } from 'vitest';
import { attachmentLinks, attachmentName, isStorage, signedLink } from '../../../src/text/attachment-links.ts';

const GITHUB = 'https://github.com';
const ID = '0a1b2c3d-1111-2222-3333-444455556666';
const IMAGE = `${GITHUB}/user-attachments/assets/${ID}`;

test.each([
  `![shot](${IMAGE})`,
  `[shot](${IMAGE} "title") and again ${IMAGE}`,
  `See ${IMAGE}.`,
  `<img width="300" alt="Image" src="${IMAGE}" />`,
  `| a |\n|---|\n| <img src='${IMAGE}'> |`,
  `<details>\n${IMAGE}\n</details>`,
  `![shot][1]\n\n[1]: ${IMAGE}`,
  `Use \`<code>\` as in ${IMAGE}`,
])('a reader sees the attachment in %j', (markdown) => {
  expect(attachmentLinks(markdown, GITHUB)).toEqual([IMAGE]);
});

test.each([
  `<!-- ![shot](${IMAGE}) -->`,
  `\`${IMAGE}\``,
  `\`\`\`\n![shot](${IMAGE})\n\`\`\``,
  `Run <code>curl ${IMAGE} </code>`,
  `<pre>\n${IMAGE}\n</pre>`,
  `[](${IMAGE})`,
  `<a href="${IMAGE}"></a>`,
  `[unused]: ${IMAGE}`,
  `<img alt="${IMAGE}" src="logo.png">`,
  `<div hidden>${IMAGE}</div>`,
])('a reader sees none in %j', (markdown) => {
  expect(attachmentLinks(markdown, GITHUB)).toEqual([]);
});

test.each([
  [GITHUB, `${GITHUB}/user-attachments/files/12/build.log`, true],
  [GITHUB, `${GITHUB}/acme/app/files/12/build.log`, true],
  [GITHUB, `${GITHUB}/acme/app/assets/12/${ID}`, true],
  [GITHUB, `https://user-images.githubusercontent.com/12/34-${ID}.png`, true],
  ['https://git.example', `https://git.example/storage/user/5/files/${ID}`, true],
  ['https://git.example', `https://media.git.example/user/5/files/${ID}`, true],
  [GITHUB, `https://git.example/user-attachments/assets/${ID}`, false],
  [GITHUB, `https://github.com.example/user-attachments/assets/${ID}`, false],
  [GITHUB, `https://me@github.com/user-attachments/assets/${ID}`, false],
  [GITHUB, `http://github.com/user-attachments/assets/${ID}`, false],
  [GITHUB, `${GITHUB}/user-attachments/assets/../../settings`, false],
  [GITHUB, `${GITHUB}/acme/app/blob/main/assets/1/logo`, false],
  [GITHUB, 'https://raw.githubusercontent.com/acme/app/main/assets/logo.png', false],
  [GITHUB, 'assets/logo.png', false],
])('on %s, %s is an attachment: %s', (server, url, expected) => {
  expect(attachmentLinks(`![](${url})`, server)).toEqual(expected ? [url] : []);
});

test("only GitHub's own buckets are storage", () => {
  expect(isStorage('https://github-production-user-asset-6210df.s3.amazonaws.com/1/2.png?a=b', GITHUB)).toBe(true);
  expect(isStorage('https://github-production-user-asset-000000.s3.amazonaws.com/1/2.png', GITHUB)).toBe(false);
  expect(isStorage(`${GITHUB}/login`, GITHUB)).toBe(false);
});

test('a signed address is matched by its id and host, not by its place', () => {
  const signed = (id) => `https://private-user-images.githubusercontent.com/1/2-${id}.png?jwt=a.b&x=1`;
  const html = [signed(ID.replace('0a', 'ff')), `https://other.example/${ID}?jwt=a`, IMAGE, signed(ID)]
    .map((src) => `<img src="${src.replace('&', '&amp;')}">`)
    .join('');
  expect(signedLink(IMAGE, html, GITHUB)).toBe(signed(ID));
  expect(signedLink(`${GITHUB}/user-attachments/files/1/a.log`, html, GITHUB)).toBeUndefined();
});

test.each([
  [ID, 'image/JPEG; charset=binary', `3-${ID}.jpg`],
  ['AGENTS.md', 'text/plain', '3-AGENTS.md'],
  ['..%2F..%2Fmy%20log$(x).tar.gz', '', '3-.._.._my_log_x_.tar.gz'],
  [`${'a'.repeat(500)}.txt`, '', `3-${'a'.repeat(80)}.txt`],
])('%s of type "%s" gets a safe name', (last, type, name) => {
  expect(attachmentName(3, `${GITHUB}/user-attachments/files/1/${last}`, type)).toBe(name);
});
