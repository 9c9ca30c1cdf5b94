// What the language server and the playground's build use on Node only. It loads no parser, so it needs no `#load`.
export {parseArguments} from './cli/flags.js'
export {splitWords} from './markers/words.js'
export {findConfig, loadConfig} from './node/config.js'
export {reasonOf} from './node/errors.js'
export {isMarkdown} from './node/find-files.js'
export {isLoadedByConfig, isScript} from './node/read-config.js'
export {comparators} from './order/comparators/index.js'
export {findFlavor} from './node/find-flavor.js'
