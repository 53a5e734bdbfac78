const GENERATED_FOLDERS = [
  'node_modules bower_components vendor .yarn .pnpm-store .venv venv .tox .nox .eggs .bundle Pods deps .terraform',
  'dist build _build .build out target obj coverage htmlcov test-results playwright-report __pycache__',
  '.next .nuxt .output .svelte-kit .turbo .angular .vite .gradle .dart_tool .nyc_output .direnv',
].flatMap((names) => names.split(' '));

const GENERATED_FOLDER_ENDING = /(^|[._-])cache$|\.egg-info$/;

/** Compiled files, and temporary files of a running editor, server or database. */
const GENERATED_FILE =
  /(\.(o|a|so|dylib|class|pyc|map|tsbuildinfo|log|pid|lock|sw[op]|tmp|coverage|DS_Store)|cache|-(wal|shm|journal))$/;

/** Whether an ignored path is, by its name, something that a tool makes. A folder's path ends with a slash. */
export function isGenerated(path: string): boolean {
  const folders = path.split('/');
  const file = folders.pop() ?? '';
  if (GENERATED_FILE.test(file)) return true;
  return folders.some((name) => GENERATED_FOLDERS.includes(name) || GENERATED_FOLDER_ENDING.test(name));
}
