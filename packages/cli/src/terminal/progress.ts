const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const FRAME_MS = 80
const CLEAR_LINE = '\r\x1b[2K'

let isShown = false

/** Makes room for a line of output. The next frame shows the progress again. */
export function hideProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE)
  isShown = false
}

/** In a terminal, says what is being done for as long as it takes. */
export async function withProgress<Result>(
  label: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const { stderr, env } = process
  if (!stderr.isTTY || env.TERM === 'dumb') return work()
  let frame = 0
  const show = (): void => {
    // A line that wraps could not be cleared.
    const line = `${FRAMES[frame++ % FRAMES.length]} ${label}…`.slice(0, (stderr.columns || 80) - 1)
    stderr.write(CLEAR_LINE + line)
    isShown = true
  }
  // At once, since parsing keeps timers from running.
  show()
  const timer = setInterval(show, FRAME_MS)
  try {
    return await work()
  } finally {
    clearInterval(timer)
    hideProgress()
  }
}
