import { create } from 'sv'

create({ cwd: process.argv[2], name: 'app', template: 'minimal', types: 'typescript' })
