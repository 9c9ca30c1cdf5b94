// All that `start.ts` loads once V8 is tuned.
export {main} from './main.js'
export {ssort} from './ssort.js'
export {work} from './threads.js'
