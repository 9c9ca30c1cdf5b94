import {expect, test} from 'vitest'
import {sortMarkdown} from '../../src/api.js'
import {expectOrder, expectSorted} from '../support/sort.js'

test.each([
  ['time', ['midnight', '12:05 a.m.', '1.30am', '9:05', '09:05:30', '11-1 pm', 'noon', '12:15PM', '1 pm', '25:61']],
  [
    'time',
    ['2024-01-05T08:00', '2023-05-04-9:30 am', '1:30–2:30 pm', '14h', '14h30', '15.10 Uhr', '16時5分', '5 amps']
  ],
  ['time', ['9:00 to 17:00', 'Room 12, 10:00', '13:00 pm', '14-3 pm', '23:59', '24:00']],
  ['duration', ['-1h 5m', '9 ns', '3µs', '250 ms', '1,200 ms', '50s', '3:45', '1/2 hour', '1h', '1:05:00', 'EC2s']],
  [
    'duration',
    ['1m30', '1h 5m', '1h20', 'PT90M', '1:40 h', '1 3/4 hours', '1 hour, 50 min and 3s', '2 Hrs', '1:30 pm']
  ],
  ['duration', ['5 min, then 2h', '1h for 50m', '3 eggs, 2h', 'P1DT2H', '2-day', 'P1W', '2 weeks', '1mo', 'P2M', '1y']],
  ['size', ['8 bits', '12B', '950', '1 kB', '1 KiB', '1.2k', 'v2 900 KB', '3M', '4 Mo', '3 files, 5 megabytes', 'big']],
  ['size', ['7 m', '2Ki', '1m', '2 million', '1.2B', '1.5 GB', '1.5 GiB', '2 gibibytes', '1T', '#DIV/0!']],
  ['date', ['2023-05-04', '2023-05-04_0800', '2023-05-04_09-15-00', '2023-05-04-18:30']],
  ['date', ['15/04/23-10:00', '15/04/23-11:00', '2023-05-04-2023-05-06', '2023-05-04_01h00']],
  [
    'date',
    ['-10000-01-01', '−0500', '-0100-02', '-0044-03-15', '-44-04-01', '-30', '0001-01-01', 'a-1999', '2020 -2024']
  ],
  ['number', ['-1', '5', '#DIV/0!']],
  ['number', ['900', 'Err:502']],
  ['number', ['1', '#¡DIV/0! or 2', '3']]
])('%s: %j', (by, texts) => expectOrder(texts, {by}))

test.each([
  ['duration', '1.1h', '66m'],
  ['duration', 'PT1,5H', '1:30:00'],
  ['size', '1.1 KB', '1100 B'],
  ['time', '12 a.m.', '0:00']
])('%s: %s ties with %s', (by, one, other) => {
  expectSorted(`- ${one}\n- ${other}\n`, undefined, {by})
  expectSorted(`- ${other}\n- ${one}\n`, undefined, {by})
})

test.each([
  ['size', '- 1.200 MB\n- 3,5 MB\n'],
  ['duration', '- 1.200 s\n- 3,5 s\n']
])('%s reads numbers as the locale does, and does not guess', (by, text) => {
  expectSorted(text, text, {by}, ['ambiguous-number@1'])
  expect(sortMarkdown(text, {by, locale: 'de'}).value).toMatch(/^- 3,5/)
})

test('fractions may be one character', () =>
  expectOrder(['5 min', '¼ hour', 'Rice, ½ hour', '1¼h', '1 ½ hours', '2 hours'], {by: 'duration'}))

test('one fraction of a billion makes every `B` a billion', () => {
  expectOrder(['350M', '1.5B', '7B', '70B'], {by: 'size'})
  expectOrder(['70B', '4.0K', '1.5M'], {by: 'size'})
})
