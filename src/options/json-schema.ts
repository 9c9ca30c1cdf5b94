import {descriptions} from './descriptions.js'
import type {AnyFields} from './fields.js'
import {collatorFields, groupFields, keyFields, optionFields, ruleFields, scopeFields, syntaxFields} from './schema.js'
import type {JsonSchema} from './value-types.js'

const globs = {anyOf: [{type: 'string'}, {type: 'array', items: {type: 'string'}}]}

/** The objects that have no definition, and are described where they stand. */
const innerFields: Readonly<Record<string, AnyFields>> = {collator: collatorFields, syntax: syntaxFields}

function describeFields(fields: AnyFields): JsonSchema {
  const properties = Object.entries(fields).map(([name, {json}]) => [
    name,
    {description: descriptions[name], ...(innerFields[name] ? describeFields(innerFields[name]) : json)}
  ])
  return {type: 'object', properties: Object.fromEntries(properties), additionalProperties: false}
}

/** The JSON Schema of a config file. `#/definitions/options` describes the options alone. */
export function configSchema(): JsonSchema {
  const options = describeFields(optionFields)
  const rule: JsonSchema = {...describeFields(ruleFields), required: ['kind']}
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'remark-scoped-sort configuration',
    ...options,
    properties: {
      $schema: {type: 'string'},
      ...(options.properties as JsonSchema),
      rules: {
        description: 'Which scopes are kept in which order. Of several rules the last wins.',
        type: 'array',
        items: {...rule, properties: {files: globs, ...(rule.properties as JsonSchema)}}
      },
      ignore: {description: 'Globs of files to leave alone.', ...globs},
      overrides: {
        description: 'Options for some files. Later entries win.',
        type: 'array',
        items: {
          type: 'object',
          properties: {files: globs, options: {$ref: '#/definitions/options'}},
          required: ['files', 'options'],
          additionalProperties: false
        }
      }
    },
    definitions: {
      options,
      rule,
      scope: describeFields(scopeFields),
      group: describeFields(groupFields),
      key: describeFields(keyFields)
    }
  }
}
