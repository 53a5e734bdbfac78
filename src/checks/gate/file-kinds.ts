export const JAVASCRIPT = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
export const PYTHON = /\.py$/;
export const RUBY = /\.(rb|erb|rake)$/;
export const RUST = /\.rs$/;
export const PHP = /\.php$/;

/** Text that is about code, or a record of it, and so may show anything. */
export const PROSE = /\.(mdx?|markdown|rst|adoc|txt|patch|diff|snap|golden|csv|tsv|svg|map|lock)$/i;

/** A file that holds tests, by its name. */
export const TEST_FILE =
  /(^|\/)test_[^/]+\.py$|[._-](test|spec)\.\w+$|[a-z\d](Tests?|Spec)\.(java|kt|scala|cs|php|swift)$/;

/** Tests, and the fixtures and helpers in their folders. */
export const TEST_AREA = new RegExp(`(^|/)([Tt]ests?|specs?|__tests__|e2e)/|(^|/)tests?\\.\\w+$|${TEST_FILE.source}`);
