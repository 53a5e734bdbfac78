/** Bundled packages that are under the MIT licence but are published without its text, and the notice for each. */
const MIT_NOTICES: Record<string, string> = {
  '@nodable/entities': 'Copyright (c) Amit Gupta',
  binary: 'Copyright (c) James Halliday',
  buffers:
    'Copyright (c) James Halliday\n\nThe published package names no licence. Its source repository, since deleted, named MIT.',
  chainsaw: 'Copyright (c) James Halliday',
};

const MIT_TERMS = `Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`;

/** ncc lists each package as its name, its licence's name and the licence's text, and leaves out what it cannot find. */
export function addMissingTexts(licenses: string): string {
  let completed = licenses;
  for (const [name, notice] of Object.entries(MIT_NOTICES)) {
    const entryWithoutText = new RegExp(`^${RegExp.escape(name)}\n(MIT.*\n)?\n`, 'm');
    completed = completed.replace(entryWithoutText, `${name}\nMIT\n${notice}\n\n${MIT_TERMS}\n\n`);
  }
  return completed;
}
