import { readFileSync } from 'node:fs';

export const ROOT = '/home/dev/shop';

/** What a real tool printed for a tiny project. The file has the command above it and the exit code below. */
export function captured(name) {
  const text = readFileSync(new URL(`../../fixtures/runners/${name}.txt`, import.meta.url), 'utf8');
  const [, command, output, exitCode] = /^\$ (.*?)\n(.*)\[exit (\d+)\]\n$/s.exec(text);
  return { command, output, exitCode: Number(exitCode), root: ROOT, junit: [] };
}

/** By tool: the file, then parts of the name and the cause of the old failure, and of the name of the new one. */
export const BEFORE_AND_AFTER = [
  ['node20', 'test/cart.test.js', 'cart › adds tax', '10 !== 12', 'takes coupons'],
  ['node24', 'test/cart.test.js', 'cart › adds tax', '10 !== 12', 'takes coupons'],
  ['jest', 'test/cart.test.js', 'cart › adds tax', 'Received: 10', 'takes coupons'],
  ['vitest', 'test/cart.test.js', 'cart › adds tax', 'expected 10 to be 12', 'takes coupons'],
  ['mocha', 'test/cart.test.js', 'cart › adds tax', '10 !== 12', 'takes coupons'],
  ['ava', 'test/cart.test.mjs', 'adds tax', '+ 12', 'takes coupons'],
  ['bun', 'test/cart.test.js', 'cart > adds tax', 'Received: 10', 'takes coupons'],
  ['playwright', 'test/cart.test.js', 'cart › adds tax', 'Received: 10', 'takes coupons'],
  ['pytest', 'test/test_cart.py', 'TestCart::test_tax', 'assert 10 == 12', 'test_coupons[a - b]'],
  ['unittest', 'test_cart.py', 'test_tax', '10 != 12', 'test_coupons'],
  ['go', 'cart_test.go', 'TestTax', 'got 10, want 12', 'TestCoupons/half_off'],
  ['cargo', 'src/lib.rs', 'cart::adds_tax', 'left: 10', 'takes_coupons'],
  ['maven', 'CartTest.java', 'shop.CartTest.addsTax', 'but was:<10>', 'takesCoupons'],
  ['gradle', 'CartTest.java', 'shop.CartTest > addsTax', 'AssertionError', 'takesCoupons'],
  ['rspec', 'spec/cart_spec.rb', 'Cart adds tax', 'got: 10', 'takes coupons'],
  ['minitest', 'test/cart_test.rb', 'CartTest#test_tax', 'Actual: 10', 'test_coupons'],
  ['phpunit', 'test/CartTest.php', 'CartTest::testTax', '10 is identical to 12', 'testCoupons'],
  ['ctest', undefined, 'tax', 'got 10, want 12', 'coupons'],
  ['tsc', 'src/cart.ts', 'TS2322', 'not assignable', 'TS2304'],
  ['eslint', 'src/cart.js', 'no-unused-vars', "'tax'", "'coupon'"],
  ['prettier', 'src/cart.js', 'prettier', 'not formatted', 'prettier'],
  ['flake8', 'cart.py', 'F401', "'os'", "'sys'"],
  ['mypy', 'cart.py', 'assignment', 'Incompatible types', 'name-defined'],
  ['vet', 'cart/cart.go', '%d', 'wrong type', '%s'],
];
