// A page for React alone. Vitest's happy-dom environment would also replace fetch and AbortSignal.
import { Window } from 'happy-dom'
import { afterAll, vi } from 'vitest'

const window = new Window()
vi.stubGlobal('window', window)
vi.stubGlobal('document', window.document)
vi.stubGlobal('navigator', window.navigator)
vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)

afterAll(() => window.happyDOM.close())
