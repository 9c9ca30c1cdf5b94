import {describe, test} from 'vitest'
import {expectMarked} from '../marked.js'

describe('the kinds of argument stay on their sides', () => {
  test.each([
    ['rb', 'def f(z, y, x = 1, w = 2, c:, b: 3, &a) end', 'def f(y, z, w = 2, x = 1, b: 3, c:, &a) end'],
    ['rb', 'f(z, {y => 1}, :c => 1, "b": 2, &:a)', 'f({y => 1}, z, "b": 2, :c => 1, &:a)'],
    ['rb', '[z, y, a: 1]', '[y, z, a: 1]'],
    ['kt', 'f(z, y, b = 1, a = 2)', 'f(y, z, a = 2, b = 1)'],
    ['dart', 'f(z, y, b: 1, a: 2);', 'f(y, z, a: 2, b: 1);'],
    ['rs', 'f!(z, a = 1);', 'f!(z, a = 1);'],
    ['cs', 'void F(this Z z, Y y, B b, params A[] a);', 'void F(this Z z, B b, Y y, params A[] a);'],
    ['js', 'function f(z, a = 1) {}', 'function f(z, a = 1) {}'],
    ['js', 'x = (z, a = 1) => 2', 'x = (z, a = 1) => 2'],
    ['js', 'function f(z = 1, {a} = {}) {}', 'function f({a} = {}, z = 1) {}'],
    ['ts', 'f(z, a = 1): void {}', 'f(z, a = 1): void {}'],
    ['rs', 'fn f<T: Fn(A)>(self, a: T) {}', 'fn f<T: Fn(A)>(self, a: T) {}']
  ])('%s: %s', (extension, input, output) => expectMarked(extension, input, output, 'inline'))
})

describe('these are all of one kind', () => {
  test.each([
    ['js', 'f(z, a = 1)', 'f(a = 1, z)'],
    ['c', 'f(z, b[0] += 1, a >= 1);', 'f(a >= 1, b[0] += 1, z);'],
    ['jsx', 'f(z, <a b="c" />)', 'f(<a b="c" />, z)'],
    ['php', 'f($z, $a = 1);', 'f($a = 1, $z);'],
    ['rb', 'f(z, a = 1, b =~ c)', 'f(a = 1, b =~ c, z)'],
    ['rb', 'f(public, a)', 'f(a, public)'],
    ['kt', 'fun f(z: Z, vararg a: A)', 'fun f(vararg a: A, z: Z)'],
    ['kt', 'f(::z, ::a)', 'f(::a, ::z)']
  ])('%s: %s', (extension, input, output) => expectMarked(extension, input, output, 'inline'))
})
