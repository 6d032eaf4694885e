export const formatDuration = (ms) =>
  Math.abs(ms) < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(2)} s`

export const formatBytes = (count) =>
  count < 1e6 ? `${count.toLocaleString('en')} B` : `${(count / 1e6).toFixed(0)} MB`

export const formatRatio = (ratio) => `${ratio.toFixed(2)}×`

export const formatPercent = (share) => `${share < 0 ? '' : '+'}${(share * 100).toFixed(1)}%`
