// The command's copy of the fast parser's scripts. As one file, they load in a fifth of the time that their modules take.
export {markdownToMdast, mdxToMdast} from 'satteri'
