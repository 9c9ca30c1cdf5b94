#!/usr/bin/env node
import {start} from '../cli/start.js'

void start('main', new URL(import.meta.url))
