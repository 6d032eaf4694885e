export function formatDuration(ms) {
  if (Math.abs(ms) >= 1000) return `${(ms / 1000).toFixed(2)} s`
  return `${ms.toFixed(Math.abs(ms) < 20 ? 1 : 0)} ms`
}

export const formatBytes = (count) =>
  count < 1e6 ? `${count.toLocaleString('en')} B` : `${(count / 1e6).toFixed(0)} MB`

export const formatRatio = (ratio) => `${ratio.toFixed(2)}×`

export const formatPercent = (share) => `${share < 0 ? '' : '+'}${(share * 100).toFixed(1)}%`
