#!/usr/bin/env node
import {start} from '../cli/start.js'

void start(new URL(import.meta.url))
