import { randomUUID } from 'node:crypto';
import { extname } from 'node:path';

const VALID_SECONDS = 300;
const MEDIA = { '.png': 'image/png', '.jpg': 'image/jpeg', '.gif': 'image/gif', '.mp4': 'video/mp4' };

/**
 * What people drop into a text. Its address redirects to storage, which is laid out as on Enterprise Server.
 * In a private repository that address needs a browser's session, which no token stands in for.
 */
export function createAttachments({ serverUrl, clock, settings }) {
  const uploads = [];
  const signed = ({ storage, secret }) =>
    `${serverUrl}${storage}?token=${secret}&expires=${clock.seconds() + VALID_SECONDS}`;

  return {
    add(name, bytes) {
      const id = randomUUID();
      const media = MEDIA[extname(name)];
      const path = `/user-attachments/${media ? `assets/${id}` : `files/${uploads.length + 1}/${encodeURIComponent(name)}`}`;
      uploads.push({ path, storage: `/storage/user/1/files/${id}`, secret: randomUUID(), media, bytes });
      return serverUrl + path;
    },

    /** Stands for `bodyHTML`. Markdown is not rendered, but images and videos get their signed addresses. */
    render(body) {
      let html = body.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      for (const upload of uploads.filter(({ media }) => media)) {
        html = html.replaceAll(serverUrl + upload.path, `<img src="${signed(upload).replace('&', '&amp;')}">`);
      }
      return `<p>${html}</p>`;
    },

    /** Undefined for any other address. */
    reply({ url: { pathname, searchParams }, headers }) {
      if (!/^\/(user-attachments|storage)\//.test(pathname)) return undefined;
      const upload = uploads.find(({ path, storage }) => pathname === path || pathname === storage);
      if (!upload || (pathname === upload.path && settings.private)) return { status: 404 };
      if (pathname === upload.path) return { status: 302, headers: { location: signed(upload) } };

      // Storage refuses a request that has both a signature and a token.
      if (headers.authorization) return { status: 400 };
      const valid = searchParams.get('token') === upload.secret && clock.seconds() <= searchParams.get('expires');
      if (!valid) return { status: 403 };
      const body = Buffer.from(upload.bytes);
      const type = upload.media ?? 'application/octet-stream';
      return { status: 200, headers: { 'content-type': type, 'content-length': body.length }, body };
    },
  };
}
