import {describe, test} from 'vitest'
import {expectSorted} from '../../support/sort.js'

describe('ordered lists', () => {
  test.each([
    ['code keeps its tabs', '9. b\n10. a\n    ```\n    \tx\n\n    ```\n', '9. a\n   ```\n   \tx\n\n   ```\n10. b\n'],
    [
      'in a quote, with a lazy line',
      '> 9) b\n>    - y\n>    - x\nlazy\n> 10) a\n',
      '> 9) a\n> 10) b\n>     - x\nlazy\n>     - y\n'
    ],
    ['aligned numbers', ' 9.  b\n     c\n10.  a\n', ' 9.  a\n10.  b\n     c\n'],
    ['an empty item', '1.\n1. a\n', '1. a\n1.\n'],
    ['tabs', '9. b\n\t- x\n10. a\n', '9. a\n10. b\n     - x\n']
  ])('%s', (_, input, output) => expectSorted(input, output, {orderedLists: true}))
})
