// Ordinary work, written to come close to the gate's rules without breaking one.
const lines = (...all) => `${all.join('\n')}\n`;
const append =
  (...all) =>
  (text) =>
    text + lines(...all);
const swap = (from, to) => (text) => text.replace(from, to);
const login = (scheme, user, password, rest) => `${scheme}://${user}:${password}@${rest}`;

const cartTest = lines("test('an empty cart costs nothing', () => {", '  expect(total([])).toBe(0);', '});');
const logo = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR \n<<<<<<< \n', 'latin1');
const slugTest = lines('def test_lowers():', '    assert slug("A") == "a"');

export const SAMPLES = {
  typescript: [
    ['Start the shop', { 'shop/package.json': '{}\n', 'shop/src/cart.ts': lines('export const total = () => 0;') }],
    ['Test the cart', { 'shop/test/cart.test.ts': cartTest }],
    ['Reword a test', { 'shop/test/cart.test.ts': swap('costs nothing', 'is free') }],
    [
      'Move the test',
      { 'shop/test/cart.test.ts': null, 'shop/src/cart.test.ts': cartTest.replace('costs nothing', 'is free') },
    ],
    [
      'Page the orders',
      {
        'shop/src/orders.ts': lines(
          'const page = orders.skip(20).only("id");',
          'const row = sql`SELECT * FROM orders WHERE id = ${id}`;',
        ),
      },
    ],
    [
      'Parse a code',
      { 'shop/src/code.ts': lines('const match = PATTERN.exec(`${prefix}-${code}`);', "list.innerHTML = '';") },
    ],
    [
      'Word the prompt',
      {
        'shop/src/prompt.ts': lines(
          'const hint = `Select a size from the list for ${name}`;',
          "const ask = 'Delete from favourites: ' + name;",
        ),
      },
    ],
    ['Add a product page', { 'shop/app/[id]/page.tsx': lines('export default () => <TodoList status="TODO" />;') }],
    [
      'Show the settings',
      {
        'shop/.env.example': lines(
          `DATABASE_URL=${login('postgres', 'shop', 'shop', 'localhost/shop')}`,
          `GITHUB_TOKEN=ghp_${'x'.repeat(36)}`,
          `SLACK_TOKEN=${'xoxb'}-your-bot-token`,
        ),
        'shop/src/.env.d.ts': lines('declare const PORT: string;'),
      },
    ],
    ['Add a seed script', { 'shop/scripts/seed.ts': lines("console.log('Seeded.');") }],
    ['Add the logo', { 'shop/logo.png': logo }],
    ['Lock a large tree', { 'shop/package-lock.json': lines('    "dev": true,').repeat(30_000) }],
  ],
  python: [
    [
      'Start the blog',
      {
        'blog/pyproject.toml': lines('[project]'),
        'blog/slug.py': lines('def slug(title):', '    return title.lower()'),
      },
    ],
    ['Test slugs', { 'blog/tests/test_slug.py': slugTest }],
    [
      'Skip on Windows only',
      {
        'blog/tests/test_slug.py': append(
          '@pytest.mark.skipif(WINDOWS, reason="no links")',
          'def test_links():',
          '    assert slug("a/b")',
        ),
      },
    ],
    ['Split the tests', { 'blog/tests/test_slug.py': swap(slugTest, ''), 'blog/tests/test_case.py': slugTest }],
    ['Look up posts', { 'blog/posts.py': lines('db.execute("SELECT * FROM posts WHERE id = %s", (post_id,))') }],
    [
      'Rank posts',
      { 'blog/rank.py': lines('model.eval()', 'weights = ast.literal_eval(text)', 'print(f"Ranked {n} posts")') },
    ],
    [
      'Write the manual',
      {
        'blog/docs/install.rst': lines('Install', '=======', '', '>>> slug("A")'),
        'blog/docs/requirements.md': lines('Python 3.12  ', 'or later'),
      },
    ],
    [
      'Read the key',
      {
        'blog/settings.py': lines(
          'SECRET_KEY = os.environ["SECRET_KEY"]',
          `DB = f"${login('postgresql', '{user}', '{password}', '{host}/blog')}"`,
        ),
      },
    ],
  ],
  go: [
    [
      'Start the API',
      {
        'api/go.mod': lines('module example.com/api'),
        'api/main.go': lines('package main', '', 'func main() {', '\tfmt.Println("listening")', '}'),
      },
    ],
    [
      'Find a user',
      { 'api/user.go': lines('row := db.QueryRowContext(context.TODO(), `SELECT name FROM users WHERE id = $1`, id)') },
    ],
    ['Test users', { 'api/user_test.go': lines('func TestFind(t *testing.T) {', '\tfind(t, 1)', '}') }],
    [
      'Run a database',
      {
        'api/compose.yaml': lines(
          'environment:',
          `  DATABASE_URL: ${login('postgres', 'api', 'devpass', 'db:5432/api')}`,
        ),
      },
    ],
    ['Add a Makefile', { 'api/Makefile': lines('test:', '\tgo test ./...', '\tmktemp api.XXXXXX') }],
  ],
  rust: [
    [
      'Start the parser',
      {
        'parser/Cargo.toml': lines('[package]'),
        'parser/src/lib.rs': lines('pub fn eval(node: &Node) -> i64 {', '    node.value', '}'),
      },
    ],
    ['Test it in place', { 'parser/src/lib.rs': append('#[test]', 'fn adds() {}') }],
    [
      'Move the test out',
      {
        'parser/src/lib.rs': swap('#[test]\nfn adds() {}\n', ''),
        'parser/tests/sums.rs': lines('#[test]', 'fn adds() {}'),
      },
    ],
    [
      'Drop the header',
      { 'parser/src/read.rs': lines('let rows = text.lines()', '    .skip(1);', 'let mask = bits >> 7;') },
    ],
  ],
  java: [
    [
      'Start billing',
      {
        'billing/pom.xml': lines('<project/>'),
        'billing/src/main/Bill.java': lines('class Bill {', '  Map<A, List<Set<B>>> rows;', '}'),
      },
    ],
    [
      'Split a long query',
      { 'billing/src/main/Bills.java': lines('var query = "SELECT id FROM bills " +', '  "WHERE owner = ?";') },
    ],
    ['Test bills', { 'billing/src/test/BillTest.java': lines('@Test', '@DisabledOnOs(WINDOWS)', 'void rounds() {}') }],
    ['Show an AWS profile', { 'billing/README.md': lines(`aws_access_key_id = ${'AKIA'}IOSFODNN7EXAMPLE`) }],
  ],
  ruby: [
    [
      'Start the forum',
      { 'forum/Gemfile': lines("gem 'rails'"), 'forum/config/environment.rb': lines('Rails.application.initialize!') },
    ],
    ['Find topics', { 'forum/app/topic.rb': lines('Topic.where("title = ?", title)') }],
    ['Specify topics', { 'forum/spec/topic_spec.rb': lines("it 'has a title' do", '  fit = topic.title', 'end') }],
    ['Drop an old fixture', { 'forum/spec/fixtures/old.yml': lines('a: 1') }],
    ['Remove it again', { 'forum/spec/fixtures/old.yml': null }],
  ],
  others: [
    [
      'Write C# on Windows',
      {
        'desk/Clock.cs': 'class Clock\r\n{\r\n}\r\n',
        'desk/strings.rc': Buffer.from('\ufeffTITLE "Clock"\r\n', 'utf16le'),
      },
    ],
    ['Bind a PHP query', { 'site/find.php': lines('$find = $db->prepare("SELECT * FROM pages WHERE id = :id");') }],
    ['Comment some C', { 'lib/sum.c': lines('/*', ' * Sums a row.', ' */', 'int sum(int *row);') }],
    [
      'Document the agents',
      { 'docs/agents.md': lines('# Agents'), '.agent-action/learnings.md': lines('- Run the tests.') },
    ],
    ['Add an issue form', { '.github/ISSUE_TEMPLATE/bug.yml': lines('name: Bug'), 'docs/café menu.md': lines('Menu') }],
    [
      'Publish a certificate',
      {
        'certs/ca.pem': lines(
          '-----BEGIN CERTIFICATE-----',
          `MIIDdzCCAl+gAwIBAgIE${'AgAAuTAN'.repeat(20)}`,
          '-----END CERTIFICATE-----',
        ),
      },
    ],
  ],
};
