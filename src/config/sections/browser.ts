import * as z from 'zod';
import { duration } from '../../text/duration.ts';

export interface BrowserSettings {
  start: string;
  url: string;
  files: string[];
  'start-time': number;
  'page-time': number;
  'settle-time': number;
  hosts: string[];
  ignore: string[];
  executable?: string;
}

const APP_URL = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:(\$PORT|[1-9]\d{0,4}))?(\/\S*)?$/;
const HOST = /^(\*\.)?[a-zA-Z\d]([a-zA-Z\d.-]*[a-zA-Z\d])?$/;

const text = z.string().trim().min(1);

export const browserSchema: z.ZodType<BrowserSettings> = z
  .strictObject({
    start: text.describe('The shell command that serves the app until it is stopped. `$PORT` is a free port.'),
    url: z
      .string()
      .refine(
        (url) => APP_URL.test(url) && URL.canParse(url.replace('$PORT', '1')),
        'It must be on this machine, such as http://localhost:$PORT.',
      )
      .default('http://localhost:$PORT')
      .describe('Where the app answers.'),
    files: z
      .array(text)
      .min(1)
      .default(['**'])
      .describe('Globs or folders. A task that changes no such file is not tested in a browser.'),
    'start-time': duration('2m').describe('How long the app may take to answer.'),
    'page-time': duration('1m').describe('How long a page may take to load.'),
    'settle-time': duration('1s').describe('How long a loaded page is watched for errors.'),
    hosts: z
      .array(z.string().regex(HOST, 'It must be the name of a host, such as cdn.example.com or *.example.com.'))
      .default([])
      .describe('Other hosts that the browser may reach. By default, only this machine.'),
    ignore: z.array(text).default([]).describe('An error or failed request that holds one of these texts is ignored.'),
    executable: text.optional().describe('The name or absolute path of Chrome or Chromium. By default, found on PATH.'),
  })
  .describe('Has changes to a web app tested in a browser before they are committed.');
