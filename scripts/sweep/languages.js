// What each grammar calls its lists.
//
// lists: nodes with entries between brackets. bodies: the same, but after a head such as `class A(B)`.
// blocks: other nodes whose children are statements. entryTypes: the entries of a node that also holds its own head.
const words = (text) => text.split(' ')

// What tells a C++ header from a C header, as in `namespace llvm` or `std::string`.
const cppOnly = /^(namespace|class|template)\b|\w::\w/m

const script = {
  comment: ['//'],
  lists: words('array object named_imports export_clause arguments formal_parameters object_pattern array_pattern'),
  bodies: words('class_body switch_body'),
  blocks: words('program statement_block switch_case switch_default')
}
const c = {
  grammar: 'cpp',
  comment: ['//'],
  lists: words('initializer_list argument_list parameter_list'),
  bodies: words('enumerator_list field_declaration_list compound_statement'),
  blocks: words('translation_unit declaration_list case_statement preproc_if preproc_ifdef preproc_else')
}

export const languages = [
  {name: 'javascript', grammar: 'javascript', extensions: words('js mjs cjs'), ...script},
  {
    name: 'typescript',
    grammar: 'typescript',
    extensions: words('ts mts cts'),
    ...script,
    lists: [...script.lists, 'object_type', 'tuple_type'],
    bodies: [...script.bodies, 'enum_body', 'interface_body']
  },
  {
    name: 'python',
    grammar: 'python',
    extensions: ['py'],
    comment: ['#'],
    lists: words('list tuple set dictionary argument_list parameters import_from_statement'),
    bodies: ['block'],
    blocks: ['module']
  },
  {name: 'c', extensions: words('c h'), accepts: (text) => !cppOnly.test(text), ...c},
  {name: 'cpp', extensions: words('cpp cc h hpp hh tcc'), accepts: (text) => cppOnly.test(text), ...c},
  {
    name: 'java',
    grammar: 'java',
    extensions: ['java'],
    comment: ['//'],
    lists: words('array_initializer argument_list formal_parameters'),
    bodies: words('class_body interface_body enum_body switch_block'),
    blocks: words('program block constructor_body enum_body_declarations switch_block_statement_group')
  },
  {
    name: 'csharp',
    grammar: 'c-sharp',
    extensions: ['cs'],
    comment: ['//'],
    lists: words('initializer_expression argument_list parameter_list'),
    bodies: words('enum_member_declaration_list declaration_list'),
    blocks: words('compilation_unit block'),
    // The grammar has no node for a last parameter with `params`.
    entryTypes: {parameter_list: ['parameter']}
  },
  {
    name: 'rust',
    grammar: 'rust',
    extensions: ['rs'],
    comment: ['//'],
    lists: words('array_expression use_list arguments parameters field_initializer_list'),
    bodies: words('enum_variant_list field_declaration_list declaration_list match_block'),
    blocks: words('source_file block')
  },
  {
    name: 'go',
    grammar: 'go',
    extensions: ['go'],
    comment: ['//'],
    lists: words('literal_value import_spec_list var_spec_list argument_list parameter_list'),
    bodies: words('field_declaration_list interface_type expression_switch_statement type_switch_statement'),
    blocks: words('source_file block statement_list'),
    entryTypes: {
      expression_switch_statement: words('expression_case default_case'),
      type_switch_statement: words('type_case default_case')
    }
  },
  {
    name: 'ruby',
    grammar: 'ruby',
    extensions: ['rb'],
    comment: ['#'],
    lists: words('array string_array symbol_array hash argument_list method_parameters'),
    bodies: words('body_statement case'),
    blocks: words('program then else'),
    entryTypes: {case: words('when else')}
  },
  {
    name: 'php',
    grammar: 'php',
    extensions: ['php'],
    comment: ['//'],
    lists: words('array_creation_expression arguments formal_parameters'),
    bodies: words('declaration_list switch_block'),
    blocks: words('program compound_statement case_statement')
  },
  {
    name: 'shell',
    grammar: 'bash',
    extensions: words('sh bash'),
    comment: ['#'],
    lists: ['array'],
    bodies: ['case_statement'],
    blocks: words('program compound_statement do_group if_statement else_clause elif_clause case_item'),
    entryTypes: {case_statement: ['case_item']}
  },
  {
    name: 'css',
    grammar: 'css',
    extensions: ['css'],
    comment: ['/*', '*/'],
    lists: [],
    bodies: ['block'],
    blocks: ['stylesheet']
  },
  {
    name: 'json',
    lezer: '@lezer/json',
    extensions: ['json'],
    comment: ['//'],
    lists: words('Object Array'),
    bodies: [],
    blocks: ['JsonText'],
    entryTypes: {Object: ['Property']}
  },
  {
    name: 'yaml',
    lezer: '@lezer/yaml',
    extensions: words('yaml yml'),
    comment: ['#'],
    lists: words('FlowSequence FlowMapping'),
    bodies: words('BlockMapping BlockSequence'),
    blocks: []
  },
  {
    name: 'xml',
    lezer: '@lezer/xml',
    extensions: words('xml svg xsd xsl pom'),
    comment: ['<!--', '-->'],
    lists: [],
    bodies: ['Element'],
    blocks: ['Document'],
    entryTypes: {Element: ['Element']}
  }
]
