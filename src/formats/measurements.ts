/** How each kind of line under "Measured" begins, so that the pull request can sort them out again. */
export const MEASURED = {
  noChange: 'No file was changed.',
  notVerified: 'Not verified, since no check is configured.',
  notRun: 'Not verified by ',
  check: 'Check ',
  failedBefore: 'Already failing ',
  oldFailure: 'Old failure ',
  phase: 'Phase ',
  browser: 'Browser',
  noBrowser: 'Not tested in a browser',
  warning: 'Warning ',
  override: 'Overridden by ',
} as const;
