#!/usr/bin/env node
import {start} from '../cli/start.js'

void start('ssort', new URL(import.meta.url))
