const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'
const FRAME_MS = 80
const CLEAR_LINE = '\r\x1b[2K'

let isShown = false

/** Clears the spinner to make room for a line of output. The next frame draws it again. */
export function hideProgress(): void {
  if (isShown) process.stderr.write(CLEAR_LINE)
  isShown = false
}

/** Shows a spinner with the label while `work` runs, if stderr is a terminal. */
export async function withProgress<Result>(
  label: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const { stderr, env } = process
  if (!stderr.isTTY || env.TERM === 'dumb') return work()
  let frame = 0
  const show = (): void => {
    // Truncate the line, because a line that wraps cannot be cleared.
    const line = `${FRAMES[frame++ % FRAMES.length]} ${label}…`.slice(0, (stderr.columns || 80) - 1)
    stderr.write(CLEAR_LINE + line)
    isShown = true
  }
  // Draw the first frame immediately, because parsing a spec blocks timers.
  show()
  const timer = setInterval(show, FRAME_MS)
  try {
    return await work()
  } finally {
    clearInterval(timer)
    hideProgress()
  }
}
